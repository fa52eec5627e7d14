;; Intermediate Student.
(extend htdp/student)
(traits language)
(rank 3)

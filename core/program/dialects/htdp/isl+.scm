;; Intermediate Student with Lambda.
(extend htdp/student)
(traits language)
(rank 4)

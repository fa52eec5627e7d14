;; Beginning Student.
(extend htdp/student)
(traits language consed-lists)
(rank 1)

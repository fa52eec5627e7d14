;; Beginning Student with List Abbreviations.
(extend htdp/student)
(traits language)
(rank 2)

#lang htdp/isl+
(foldr (lambda (n total) (+ n total)) 0 (list 1 2))

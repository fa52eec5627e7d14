#lang htdp/bsl
(check-expect (+ 1 1) 3)

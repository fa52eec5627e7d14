#lang htdp/bsl
(require 2htdp/image)
(image-width (beside (square 10 "solid" "red") (circle 5 "solid" "blue")))

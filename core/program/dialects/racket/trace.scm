;; The film is the trace, so these ask for nothing.
(use htdp/annotations)
(alias trace %annotation)
(alias untrace %annotation)

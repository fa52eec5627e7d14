;; For libraries whose forms only a reader looks at.
(native signatures)

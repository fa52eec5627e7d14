(define (initials name) (accumulate word (every first name)))
(initials '(ada lovelace))

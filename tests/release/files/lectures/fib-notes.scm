(Note 'start "Each Fibonacci number is the sum of the two before it.")
(Note (fib 1) "At last a base case: `(fib {n})` needs no further call." replace: #t)
(Note (fib 0) "The other base case.")
(Note 'end "So the answer is {value}.")

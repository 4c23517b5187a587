; Closures and lists.
(define list (lambda items items))
(define (map f items) (if items (cons (f (car items)) (map f (cdr items))) ()))
(define (adder n) (lambda (x) (+ x n)))
(map (adder 10) '(1 2 3))

; The derivative of a formula of sums and products.
(define (derive e)
  (if (pair? e) (derive-parts (car e) (car (cdr e)) (car (cdr (cdr e)))) (if (= e 'x) 1 0)))
(define (derive-parts operator a b)
  (if (= operator '+)
      (list '+ (derive a) (derive b))
      (list '+ (list '* a (derive b)) (list '* (derive a) b))))
(derive '(+ (* x x) 3))

; A tail call is a loop, and this one leaves the collector plenty to do.
(define (sum-to n total) (if (= n 0) total (sum-to (- n 1) (+ total n))))
(sum-to 20000 0)

; Each error comes back to the prompt, from any depth.
(define (factorial n) (if (< n 2) 1 (* n (factorial (- n 1)))))
(factorial 20)
(factorial 21)
(map (lambda (n) (/ 60 n)) '(3 2 1 0))
(define (for-ever n) (+ 1 (for-ever n)))
(for-ever 0)
'done

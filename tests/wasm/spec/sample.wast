;; One of each kind of command in the specification's suite. The runner must fail each line that ends with "wrong".

(module $counter
  (import "spectest" "global_i32" (global $given i32))
  (import "spectest" "print_i32" (func $print (param i32)))
  (memory (export "memory") 1)
  (tag $oops)
  (global $count (export "count") (mut i32) (global.get $given))
  (func (export "next") (result i32)
    (global.set $count (i32.add (global.get $count) (i32.const 1)))
    (call $print (global.get $count))
    (global.get $count))
  (func (export "swap") (param i64 f32) (result f32 i64) (local.get 1) (local.get 0))
  (func (export "divide") (param f64 f64) (result f64) (f64.div (local.get 0) (local.get 1)))
  (func (export "same") (param externref) (result externref) (local.get 0))
  (func (export "load") (param i32) (result i32) (i32.load (local.get 0)))
  (func (export "throw") (throw $oops)))

(assert_return (invoke "next") (i32.const 667))
(assert_trap (invoke "load" (i32.const 65533)) "out of bounds memory access")
(assert_return (get "count") (i32.const 667))
(invoke "next")
(assert_exception (invoke "throw"))
(assert_return (invoke "next") (i32.const 669))
(assert_return (invoke "swap" (i64.const -2) (f32.const -nan:0x1)) (f32.const -nan:0x1) (i64.const -2))
(assert_return (invoke "divide" (f64.const 0) (f64.const 0)) (f64.const nan:canonical))
(assert_return (invoke "same" (ref.extern 0)) (ref.extern 0))

(assert_return (invoke "swap" (i64.const 1) (f32.const 0)) (f32.const 0) (i64.const 0x100000001)) ;; wrong
(assert_return (invoke "divide" (f64.const 0) (f64.const 1)) (f64.const -0)) ;; wrong
(assert_return (invoke "divide" (f64.const 1) (f64.const 0)) (f64.const nan:arithmetic)) ;; wrong
(assert_return (invoke "same" (ref.extern 0)) (ref.null extern)) ;; wrong
(assert_return (invoke "load" (i32.const -1)) (i32.const 0)) ;; wrong
(assert_trap (invoke "load" (i32.const 0)) "out of bounds memory access") ;; wrong
(assert_trap (invoke "load" (i32.const -1)) "unreachable") ;; wrong
(invoke "throw") ;; wrong

(register "counter")
(module
  (import "counter" "next" (func $next (result i32)))
  (func (export "twice") (result i32) (i32.add (call $next) (call $next))))
(assert_return (invoke "twice") (i32.const 1341))
(assert_return (get $counter "count") (i32.const 671))

(module (func $deep (export "deep") (call $deep)))
(assert_exhaustion (invoke "deep") "call stack exhausted")

(assert_trap (module (memory 0) (data (i32.const 0) "a")) "out of bounds memory access")
(assert_trap (module (memory 1) (data (i32.const 0) "a")) "out of bounds memory access") ;; wrong
(assert_invalid (module (func (result i32))) "type mismatch")
(assert_malformed (module binary "\00asm\01") "unexpected end")
(assert_malformed (module binary "\00asm\01\00\00\00") "unexpected end") ;; wrong

;; These do not apply.
(assert_malformed (module quote "(func") "unexpected token")
(module (func (export "simd") (local v128)))
(assert_return (invoke "simd"))
(module (import "counter" "memory" (memory 1)) (data (i32.const 0) "\01"))
(assert_return (invoke $counter "load" (i32.const 0)) (i32.const 1))

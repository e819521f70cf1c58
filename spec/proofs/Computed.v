(* The tables of computed.json, which a test compares with the C++ library.

   The parameters and bounds are the definitions that the theorems use, as they stand.
   MathComp's polynomials do not compute, so products and evaluations use
   versions on lists, proved equal to skew_mul and evaluate. *)
From mathcomp Require Import all_ssreflect all_algebra falgebra fieldext zify.
From SumRank Require Import SkewPolynomials Radius F81 Distance RandomSets.
From SumRank Require Import Evasive EvasiveSubcode Design DesignPoints Wronskian.
Set Implicit Arguments.
Unset Strict Implicit.
Import GRing.Theory.

Section Executable.
Local Open Scope ring_scope.
Variables (F : fieldType) (sigma : {rmorphism F -> F}).
Implicit Types f g : seq F.

Definition product_coefficient f g r :=
  foldr +%R 0 [seq f`_i * iterate sigma i g`_(r - i) | i <- iota 0 r.+1].

Definition mul_list f g := mkseq (product_coefficient f g) (size f + size g).

Lemma mul_listE f g : Poly (mul_list f g) = skew_mul sigma (Poly f) (Poly g).
Proof.
apply/polyP => r; rewrite coef_Poly; have [lt_r|le_r] := ltnP r (size f + size g).
  rewrite nth_mkseq // /product_coefficient foldrE big_map -/(index_iota 0 r.+1) big_mkord.
  by rewrite coef_skew_mul; apply: eq_bigr => i _; rewrite !coef_Poly.
rewrite !nth_default ?size_mkseq //; apply: leq_trans le_r.
exact: size_skew_mul_leq (leqW (size_Poly f)) (size_Poly g).
Qed.

Fixpoint evaluate_list f b a :=
  if f is c :: f' then evaluate_list f' (operator sigma a b) a + c * b else 0.

Lemma evaluate_listE f b a : evaluate_list f b a = evaluate sigma (Poly f) b a.
Proof.
elim: f b => [|c f IH] b /=; first by rewrite evaluate0l.
by rewrite cons_poly_def evaluateDl evaluateMX evaluateC IH.
Qed.
End Executable.

Definition up_to n := iota 1 n.

Definition lrs_table := flatten
  [seq [seq (n, k, s, lrs_degree n k s, lrs_radius n k s, lrs_guaranteed_radius n k s)
       | k <- up_to n, s <- up_to 5] | n <- up_to 12].

Definition flrs_table := flatten
  [seq [seq (n, k, lambda, s, flrs_degree n k lambda s, flrs_radius n k lambda s)
       | s <- up_to lambda, k <- up_to (n * windows lambda s)] | n <- up_to 6, lambda <- up_to 4].

Definition dimension_table := flatten
  [seq [seq (k, m, s, dimension_bound k m s) | m <- up_to 4, s <- up_to m] | k <- up_to 9].

Definition distance_table := flatten
  [seq [seq (l, eta, lambda, k, flrs_minimum_distance (l * eta) k lambda)
       | lambda <- up_to (6 %/ eta), k <- up_to (l * eta * lambda)] | l <- up_to 2, eta <- up_to 3].

(* Every d that epsilon = a / b allows.  epsilon k is mostly not an integer. *)
Definition monte_carlo_table := flatten
  [seq [seq let: (a, b) := epsilon in let c := zeros_for k a b in let t := degree_for k d c in
            (k, d, a, b, c, t, failure_exponent k c t d)
       | d <- up_to (epsilon.1 * k %/ (2 * epsilon.2))]
  | k <- up_to 16, epsilon <- [:: (1, 4); (1, 3); (41, 100); (1, 2); (5, 7)]].

(* Choices of c and t that come from no epsilon.  The exponent 0 promises nothing. *)
Definition exponent_table := flatten
  [seq [seq (5, c, t, d, failure_exponent 5 c t d) | t <- [:: 1; 4; 5; 9; 15], d <- iota 0 4]
  | c <- up_to 4].

Definition shapes m := filter (fun '(u, t, r) => design_shape m u t r)
  [:: (1, 1, 1); (1, 2, 1); (2, 2, 1); (2, 4, 1); (3, 4, 1); (1, 2, 2); (2, 2, 3); (2, 4, 2)].

(* v passes both u and t, and n lies on both sides of m - 1. *)
Definition design_table := flatten
  [seq [seq let: (u, t, r) := shape in let: (n, count) := sizes in
            (n, m, u, t, r, count, v, wronskian_bound m t r count v,
             design_bound n m u t r count v, design_codimension n u t r)
       | shape <- shapes m, v <- iota 0 6]
  | m <- [:: 5; 9], sizes <- [:: (3, 2); (5, 7)]].

(* t for each r that the library may settle on. *)
Definition folding_table :=
  [seq let: (a, b) := epsilon in (m, a, b, [seq design_folding a b m r | r <- up_to 4])
  | m <- iota 13 6, epsilon <- [:: (1, 3); (41, 100); (9, 20)]].

(* The most subspaces, up to 60, that design_exists promises. *)
Definition supply_table := flatten
  [seq [seq (q, t, r, count (enough_subspaces q t r) (up_to 60)) | t <- up_to ((q - 2) %/ r)]
  | q <- [:: 7; 8; 9; 11], r <- up_to 3].

Definition degree_table := flatten
  [seq [seq (q, d, w, least_degrees q.-1 d w) | d <- up_to (minn 3 w.-1)]
  | q <- [:: 7; 16; 31; 32; 81; 256; 2311], w <- [:: 2; 3; 4; 6]].

(* Over F_16, with one to three blocks. *)
Definition evasive_table := flatten
  [seq [seq let k := blocks * w in
            (k, d, w, v, evasive_bound k w (nth 0 (least_degrees 15 d w)) v, evasive_dimension k d w)
       | d <- up_to w.-1, v <- iota 0 d.+1] | w <- [:: 2; 3; 4], blocks <- up_to 3].

(* Integers below 81 with no pattern that matters here. *)
Definition sample seed length :=
  mkseq (fun i => (seed * (seed + 5 * i + 2) + 31 * i * i + i) %% 83 %% 81) length.

Definition as_elements : seq nat -> seq F81 := map of_integer.

(* Every pair of lengths up to 6, so x^i passes the order of sigma. *)
Definition product_table := flatten
  [seq [seq let f := sample (seed + 7 * i + j) i in
            let g := sample (seed + 7 * j + i + 11) j in
            (f, g, map to_integer (mul_list sigma (as_elements f) (as_elements g)))
       | i <- iota 0 7, j <- iota 0 7] | seed <- [:: 1; 20]].

(* Every a, and every b. *)
Definition evaluation_table :=
  [seq let f := sample (a + shift) ((a + shift) %% 7) in
       let b := (7 * a + shift) %% 81 in
       (f, b, a, to_integer (evaluate_list sigma (as_elements f) (of_integer b) (of_integer a)))
  | a <- iota 0 81, shift <- [:: 3; 40]].

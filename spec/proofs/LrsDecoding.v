(* The LRS decoder: Lemmas 3.4 and 3.5.

   E is the subfield F_q that holds the evaluation pair, and tau stands for
   x |-> x^q: any automorphism that fixes E.  FiniteFields.v puts the powers in. *)
From mathcomp Require Import all_ssreflect all_algebra falgebra fieldext zify.
From SumRank Require Import SkewPolynomials Radius Metric Interpolation LrsCode.
Set Implicit Arguments.
Unset Strict Implicit.
Import GRing.Theory.
Local Open Scope ring_scope.

Section LrsDecoding.
Variables (K : fieldType) (L : fieldExtType K) (sigma tau : {rmorphism L -> L}).
Variables (E : {subfield L}) (l : nat) (n : 'I_l -> nat).
Variables (a : 'I_l -> L) (beta : 'I_l -> nat -> L) (k s : nat).
Implicit Types (f : {poly L}) (Q : nat -> {poly L}) (y : 'I_l -> nat -> L).
Local Notation length := (\sum_i n i)%N.
Local Notation D := (lrs_degree length k s).
Local Notation encode := (lrs_encode sigma a beta).

(* Q has the degrees of section 3.1, and Q(beta_ij, y_ij, y_ij^q, ...)_{a_i} = 0. *)
Definition lrs_interpolates Q y :=
  within_degrees D k s Q /\ forall i j, (j < n i)%N ->
    evaluate_multivariate sigma s Q (beta i j) (fun u => iterate tau u (y i j)) (a i) = 0.

(* Q_0 + Q_1 f + Q_2 f^(q) + ... + Q_s f^(q^(s-1)) *)
Definition lrs_key_polynomial Q f := substitute sigma s Q (fun u => map_poly (iterate tau u) f).

(* Lemma 3.4, without its running time. *)
Lemma lrs_interpolation y : exists Q, nonzero s Q /\ lrs_interpolates Q y.
Proof.
have [|Q [Q0 degrees vanishes]] := @interpolation_exists _ sigma D k s (position n)
  (fun p => beta (tag p) (tagged p)) (fun p => a (tag p))
  (fun p u => iterate tau u (y (tag p) (tagged p))).
  by rewrite card_position lrs_more_unknowns.
by exists Q; do 2!split=> //; move=> i j lt_j; apply: (vanishes (position_at lt_j)).
Qed.

Hypotheses (sigma_fixes : fixes_exactly_base sigma) (tau_fixes : {in E, forall x, tau x = x}).
Hypothesis valid_pair : evaluation_pair sigma E n a beta.
Hypotheses (s_positive : (1 <= s)%N) (k_range : (1 <= k <= length)%N).

(* Lemma 3.5 for e <= n - k - D, which is never less than the printed radius. *)
Theorem lrs_key_equation_extended Q f y :
  lrs_interpolates Q y -> (size f <= k)%N ->
  (distance n (encode f) y <= lrs_guaranteed_radius length k s)%N -> lrs_key_polynomial Q f = 0.
Proof.
move=> [degrees vanishes] size_f; rewrite lrs_guaranteed_radiusP //.
have [E_stable [Ea _ _] E_beta _] := valid_pair.
have powers_fix u : {in E, forall x, iterate tau u x = x}.
  by move=> x Ex; apply: iter_fix; apply: tau_fixes.
(* The values of the key polynomial are a K-linear image of the error. *)
pose image i x := \sum_(u < s) evaluate sigma (Q u.+1) (iterate tau u x) (a i).
have image_linear i : linear (image i).
  move=> c x x'; rewrite scaler_sumr -big_split; apply: eq_bigr => u _ /=.
  rewrite -evaluate_is_linear // rmorphD -mulr_algl rmorphM /= powers_fix ?mulr_algl //.
  by rewrite rpredZ ?mem1v.
pose errors i := <<mkseq (fun j => encode f i j - y i j) (n i)>>%VS.
pose map i := linfun (Linear (image_linear i)); pose U i := (map i @: errors i)%VS.
apply: contraTeq => /(lrs_image_bound sigma_fixes valid_pair (U := U)) bound.
have size_key : (size (lrs_key_polynomial Q f) <= D + k)%N.
  by apply: size_substitute => // u; rewrite size_map_poly.
have dim_U : (\sum_i \dim (U i) <= distance n (encode f) y)%N.
  by apply: leq_sum => i _; rewrite -[rank _ _](limg_ker_dim (map i)) leq_addl.
suff /bound/leq_trans/(_ (leq_add size_key dim_U)) : forall i j,
  (j < n i)%N -> encode (lrs_key_polynomial Q f) i j \in U i by lia.
move=> i j lt_j; apply/memv_imgP; exists (encode f i j - y i j); first exact: mem_span_mkseq lt_j.
rewrite lfunE /lrs_encode (evaluate_substitute _ (vanishes i j lt_j)); apply: eq_bigr => u _.
rewrite rmorphB (@evaluate_twist _ _ _ (mem E)) //; first exact: rpredM.
  exact: powers_fix.
exact: E_beta.
Qed.

(* Lemma 3.5. *)
Lemma lrs_key_equation Q f y :
  lrs_interpolates Q y -> (size f <= k)%N ->
  (distance n (encode f) y)%:R <= lrs_printed_radius length k s -> lrs_key_polynomial Q f = 0.
Proof.
move=> interpolates size_f /(lrs_root_count s_positive k_range).
by rewrite -lrs_guaranteed_radiusP //; apply: lrs_key_equation_extended.
Qed.
End LrsDecoding.

(* The FLRS decoder: Lemma 4.2 and the corrected Lemma 4.4.

   There are l blocks of eta columns, so n = l eta.  Block i of a word is the
   list y_{i,0}, ..., y_{i,eta lambda - 1}. *)
From mathcomp Require Import all_ssreflect all_algebra falgebra fieldext zify.
From SumRank Require Import SkewPolynomials Radius Metric RootBound Interpolation.
Set Implicit Arguments.
Unset Strict Implicit.
Import GRing.Theory.
Local Open Scope ring_scope.

Section FlrsDecoding.
Variables (K : fieldType) (L : fieldExtType K) (sigma : {rmorphism L -> L}).
Variables (l : nat) (a : 'I_l -> L) (gamma : L) (lambda eta k s : nat).
Implicit Types (f : {poly L}) (Q : nat -> {poly L}) (y : 'I_l -> nat -> L).
Local Notation n := (l * eta)%N.
Local Notation w := (windows lambda s).
Local Notation D := (flrs_degree n k lambda s).

(* Definition 4.1. *)
Definition flrs_encode f i j := evaluate sigma f (gamma ^+ j) (a i).

(* Q has the degrees of section 4.1, and meets the conditions of Lemma 4.2. *)
Definition flrs_interpolates Q y :=
  within_degrees D k s Q /\ forall i c j, (c < eta)%N -> (j <= lambda - s)%N ->
    evaluate_multivariate sigma s Q (gamma ^+ (c * lambda + j))
      (fun u => y i (c * lambda + j + u)%N) (a i) = 0.

(* Q_0 + Q_1 f + Q_2 f gamma + ... + Q_s f gamma^(s-1) *)
Definition flrs_key_polynomial Q f :=
  substitute sigma s Q (fun u => skew_mul sigma f (gamma ^+ u)%:P).

(* Lemma 4.2. *)
Theorem flrs_interpolation y : exists Q, nonzero s Q /\ flrs_interpolates Q y.
Proof.
pose C := [finType of 'I_l * 'I_eta * 'I_w]; pose index (p : C) := (p.1.2 * lambda + p.2)%N.
have [|Q [Q0 degrees vanishes]] := @interpolation_exists _ sigma D k s C
  (fun p => gamma ^+ index p) (fun p => a p.1.1) (fun p u => y p.1.1 (index p + u)%N).
  by rewrite !card_prod !card_ord flrs_more_unknowns.
exists Q; do 2!split=> //; move=> i c j lt_c le_j.
have lt_j : (j < w)%N by rewrite /windows addn1.
exact: (vanishes (i, Ordinal lt_c, Ordinal lt_j)).
Qed.

Hypothesis sigma_fixes : fixes_exactly_base sigma.
Hypothesis a_classes : distinct_classes sigma {:L}%AS a.
(* This says eta lambda <= m when gamma is primitive: see FiniteFields.v. *)
Hypothesis powers_independent : independent (eta * lambda) (fun j => gamma ^+ j).
Hypotheses (s_range : (1 <= s <= lambda)%N) (k_range : (1 <= k <= n * w)%N).

(* The points at which a window starts. *)
Let starts := [seq gamma ^+ (c * lambda + j) | c <- iota 0 eta, j <- iota 0 w].

Let dim_starts : \dim <<starts>> = (eta * w)%N.
Proof.
suff /eqP-> : free starts by rewrite size_allpairs !size_iota.
pose exponents := [seq (c * lambda + j)%N | c <- iota 0 eta, j <- iota 0 w].
have -> : starts = [seq gamma ^+ j | j <- exponents] by rewrite map_allpairs.
have: subseq exponents (iota 0 (eta * lambda)).
  rewrite /exponents; elim: (eta) => // c IH.
  rewrite mulSnr -[c.+1]addn1 (iotaD 0 c) (iotaD 0 (c * lambda)) allpairs_cat cat_subseq //=.
  rewrite cats0 -iotaDl addn0 !add0n.
  have le_w : (w <= lambda)%N by rewrite /windows; lia.
  by rewrite -[X in subseq _ (iota _ X)](subnKC le_w) iotaD prefix_subseq.
case/(map_subseq (fun j => gamma ^+ j))/perm_to_subseq => rest /perm_free.
by rewrite [free _]powers_independent => /esym/catl_free.
Qed.

(* Lemma 4.4, corrected: the distance is strictly below the printed radius. *)
Theorem flrs_key_equation Q f y :
  flrs_interpolates Q y -> (size f <= k)%N ->
  (folded_distance lambda eta (flrs_encode f) y)%:R < flrs_printed_radius n k lambda s ->
  flrs_key_polynomial Q f = 0.
Proof.
move=> [degrees vanishes] size_f /(flrs_root_count s_range k_range).
set e := folded_distance _ _ _ _.
(* In each window, the key polynomial's value is a K-linear image of the error column. *)
pose entry (x : {ffun 'I_lambda -> L}) t := if insub t is Some t then x t else 0.
pose image i j x := \sum_(u < s) evaluate sigma (Q u.+1) (entry x (j + u)%N) (a i).
have image_linear i j : linear (image i j).
  move=> c x x'; rewrite scaler_sumr -big_split; apply: eq_bigr => u _ /=.
  rewrite -evaluate_is_linear // /entry.
  by case: insub => [t|]; rewrite ?ffunE // scaler0 addr0.
pose error i := column lambda (fun j => flrs_encode f i j - y i j).
pose map i j := linfun (Linear (image_linear i j)).
pose U i := (\sum_(j < w) map i j @: <<mkseq (error i) eta>>)%VS.
have dim_U : (\sum_i \dim (U i) <= e * w)%N.
  rewrite big_distrl; apply: leq_sum => i _ /=; apply: leq_trans (dimv_leq_sum _ _ _) _.
  rewrite mulnC -[X in (X * _)%N]card_ord -sum_nat_const; apply: leq_sum => j _.
  by rewrite -[rank _ _](limg_ker_dim (map i j)) leq_addl.
have size_key : (size (flrs_key_polynomial Q f) <= D + k)%N.
  by apply: size_substitute => // u; apply: leq_trans (size_skew_mulC _ _ _) _.
have in_U i : {in starts, forall b, evaluate sigma (flrs_key_polynomial Q f) b (a i) \in U i}.
  move=> b /allpairsP[[c j] []]; rewrite !mem_iota /= !add0n => lt_c lt_j ->.
  have le_j : (j <= lambda - s)%N by move: lt_j; rewrite /windows addn1.
  apply: (sumv_sup (Ordinal lt_j)) => //; apply/memv_imgP.
  exists (error i c); first exact: mem_span_mkseq.
  rewrite lfunE (evaluate_substitute _ (vanishes i c j lt_c le_j)); apply: eq_bigr => u _ /=.
  have lt_ju : (j + u < lambda)%N by have := ltn_ord u; lia.
  by rewrite /entry insubT ffunE /= product_rule evaluateC -exprD addnC addnA.
apply: contraTeq => key0.
have := image_bound sigma_fixes (stable_full sigma) a_classes key0 (fun _ b _ => memvf b) in_U.
rewrite dim_starts sum_nat_const card_ord mulnA mulnBl => /leq_trans/(_ (leq_add size_key dim_U)).
by move: (n * w)%N (e * w)%N; lia.
Qed.
End FlrsDecoding.

(* The interpolation step that both decoders share: with more unknowns than
   conditions, a nonzero Q exists.

   Q = Q_0 + Q_1 y_1 + ... + Q_s y_s is a function Q : nat -> {poly F}. *)
From mathcomp Require Import all_ssreflect all_algebra zify.
From SumRank Require Import SkewPolynomials Radius.
Set Implicit Arguments.
Unset Strict Implicit.
Import GRing.Theory.
Local Open Scope ring_scope.

Section Interpolation.
Variables (F : fieldType) (sigma : {rmorphism F -> F}).
Implicit Type Q : nat -> {poly F}.
Local Notation evaluate := (evaluate sigma).

(* Q(b, y 0, ..., y (s - 1))_a *)
Definition evaluate_multivariate s Q b (y : nat -> F) a :=
  evaluate (Q 0%N) b a + \sum_(u < s) evaluate (Q u.+1) (y u) a.

(* Q(x, g 0, ..., g (s - 1)), a skew polynomial in x. *)
Definition substitute s Q (g : nat -> {poly F}) :=
  Q 0%N + \sum_(u < s) skew_mul sigma (Q u.+1) (g u).

(* deg Q_0 <= D + k - 1, and deg Q_1, ..., deg Q_s <= D. *)
Definition within_degrees D k s Q :=
  (size (Q 0%N) <= D + k)%N /\ forall u, (u < s)%N -> (size (Q u.+1) <= D + 1)%N.

Definition nonzero s Q := exists2 u, (u <= s)%N & Q u != 0.

Lemma size_substitute D k s Q (g : nat -> {poly F}) :
  within_degrees D k s Q -> (forall u, size (g u) <= k)%N -> (size (substitute s Q g) <= D + k)%N.
Proof.
move=> [size_Q0 size_Q] size_g; apply: leq_trans (size_add _ _) _; rewrite geq_max size_Q0.
apply: leq_trans (size_sum _ _ _) _; apply/bigmax_leqP => u _.
by apply: size_skew_mul_leq; rewrite // -[D.+1]addn1 size_Q.
Qed.

(* At a point where Q vanishes, only the error g(b)_a - y is left. *)
Lemma evaluate_substitute s Q g b y a : evaluate_multivariate s Q b y a = 0 ->
  evaluate (substitute s Q g) b a = \sum_(u < s) evaluate (Q u.+1) (evaluate (g u) b a - y u) a.
Proof.
move/eqP; rewrite addr_eq0 evaluateDl evaluate_sum => /eqP->; rewrite addrC -sumrB.
by apply: eq_bigr => u _; rewrite product_rule evaluateBr.
Qed.

Lemma underdetermined (U C : finType) (M : U -> C -> F) : (#|C| < #|U|)%N ->
  exists2 z : U -> F, exists u, z u != 0 & forall c, \sum_u z u * M u c = 0.
Proof.
move=> fewer; pose A := \matrix_(u < #|U|, c < #|C|) M (enum_val u) (enum_val c).
have /rowV0Pn[v /sub_kermxP vA /rV0Pn[u vu]] : kermx A != 0.
  by rewrite -mxrank_eq0 mxrank_ker subn_eq0 -ltnNge (leq_ltn_trans (rank_leq_col A)).
exists (fun u => v 0 (enum_rank u)) => [|c]; first by exists (enum_val u); rewrite enum_valK.
move/rowP/(_ (enum_rank c)): vA; rewrite !mxE; apply: etrans.
rewrite (reindex _ (onW_bij _ (enum_val_bij U))); apply: eq_bigr => i _.
by rewrite mxE enum_valK enum_rankK.
Qed.

Definition poly_of_coefficients n (z : 'I_n -> F) := rVpoly (\row_i z i).

Lemma size_of_coefficients n (z : 'I_n -> F) : (size (poly_of_coefficients z) <= n)%N.
Proof. exact: size_poly. Qed.

Lemma of_coefficients_neq0 n (z : 'I_n -> F) i : z i != 0 -> poly_of_coefficients z != 0.
Proof.
by apply: contra_neq => /polyP/(_ i); rewrite coef_rVpoly_ord mxE coef0.
Qed.

Lemma evaluate_of_coefficients n (z : 'I_n -> F) b a :
  evaluate (poly_of_coefficients z) b a = \sum_i z i * iter i (operator sigma a) b.
Proof. by rewrite evaluate_poly; apply: eq_bigr => i _; rewrite valK mxE. Qed.

(* C indexes the conditions. *)
Lemma interpolation_exists D k s (C : finType) (b a : C -> F) (y : C -> nat -> F) :
  (#|C| < unknowns D k s)%N ->
  exists Q, [/\ nonzero s Q, within_degrees D k s Q
              & forall c, evaluate_multivariate s Q (b c) (y c) (a c) = 0].
Proof.
move=> fewer; pose U := [finType of 'I_(D + k) + 'I_s * 'I_(D + 1)].
pose M (u : U) c := match u with
  | inl i => iter i (operator sigma (a c)) (b c)
  | inr p => iter p.2 (operator sigma (a c)) (y c p.1) end.
have [|z [u zu] solves] := @underdetermined U C M; first by rewrite card_sum card_prod !card_ord.
exists (fun u => if u isn't u.+1 then poly_of_coefficients (fun i => z (inl i)) else
  if insub u is Some u then poly_of_coefficients (fun i => z (inr (u, i))) else 0); split.
- case: u zu => [i|[u i]] zu; [exists 0%N | exists u.+1]; rewrite ?valK //;
    exact: (of_coefficients_neq0 (i := i)).
- by split=> [|v lt_v]; rewrite ?insubT size_of_coefficients.
move=> c; rewrite -[RHS](solves c) big_sumType /evaluate_multivariate evaluate_of_coefficients.
congr (_ + _); transitivity (\sum_v \sum_i z (inr (v, i)) * M (inr (v, i)) c).
  by apply: eq_bigr => v _; rewrite valK evaluate_of_coefficients.
by rewrite pair_big; apply: eq_bigr => -[].
Qed.

(* The positions (i, j) of a word whose block i has length n i. *)
Definition position l (n : 'I_l -> nat) := [finType of {i : 'I_l & 'I_(n i)}].

Definition position_at l (n : 'I_l -> nat) i j (lt_j : (j < n i)%N) : position n :=
  Tagged (fun i => 'I_(n i)) (Ordinal lt_j).

Lemma card_position l (n : 'I_l -> nat) : #|position n| = (\sum_i n i)%N.
Proof.
by rewrite card_tagged sumnE big_map big_enum; apply: eq_bigr => i _; rewrite card_ord.
Qed.
End Interpolation.

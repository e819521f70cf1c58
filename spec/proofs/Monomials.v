(* Counting the solutions of a polynomial system without Bezout's theorem.

   If each unknown x_i has an equation x_i^(n_i) = terms of lower weight, then
   the monomials with exponents below the n_i span all functions on the
   solutions.  So there are at most prod n_i solutions. *)
From mathcomp Require Import all_ssreflect all_algebra zify.
From SumRank Require Import Interpolation.
Set Implicit Arguments.
Unset Strict Implicit.
Import GRing.Theory.

(** * Distinct numbers are at least 0, 1, 2, ... *)

Lemma nth_sort_geq (s : seq nat) i : uniq s -> i < size s -> i <= nth 0 (sort leq s) i.
Proof.
move=> uniq_s; have /(sortedP 0) step : sorted ltn (sort leq s).
  by rewrite ltn_sorted_uniq_leq sort_uniq uniq_s (sort_sorted leq_total).
elim: i => // i IH lt_i; apply: leq_ltn_trans (IH (ltnW lt_i)) _.
by apply: step; rewrite size_sort.
Qed.

Lemma sum_distinct v (f : 'I_v -> nat) : injective f -> 'C(v, 2) <= \sum_i f i.
Proof.
have -> : 'C(v, 2) = \sum_(0 <= i < v) i.
  by elim: (v) => [|u IH]; [rewrite big_nil | rewrite big_nat_recr // binS bin1 IH].
move=> f_inj; rewrite -(big_image _ f predT id); set s := image f _.
rewrite -(perm_big _ (permEl (perm_sort leq s))) [X in _ <= X](big_nth 0) size_sort size_image.
rewrite card_ord !big_mkord; apply: leq_sum => i _.
by rewrite nth_sort_geq ?size_image ?card_ord // map_inj_uniq ?enum_uniq.
Qed.

Lemma prod_distinct (g : nat -> nat) k v (s : seq nat) :
  (forall i j, i <= j < k -> 0 < g j <= g i) -> uniq s -> {in s, forall i, i < k} ->
  size s <= v <= k -> \prod_(i <- s) g i <= \prod_(i < v) g i.
Proof.
move=> g_falls uniq_s lt_k /andP[le_s le_v].
rewrite -(perm_big _ (permEl (perm_sort leq s))) (big_nth 0) size_sort big_mkord.
rewrite (big_ord_widen v (fun i => g (nth 0 (sort leq s) i))) // big_mkcond.
apply: leq_prod => i _; case: ifP => [lt_i|_].
  have /g_falls/andP[] // : i <= nth 0 (sort leq s) i < k.
  by rewrite nth_sort_geq // lt_k // -(mem_sort leq) mem_nth ?size_sort.
by have /g_falls/andP[] // : i <= i < k by rewrite leqnn (leq_trans _ le_v).
Qed.

(** * The count *)

Local Open Scope ring_scope.

Section Monomials.
(* T is the set of solutions, and x i p the value of unknown i at the solution p. *)
Variables (F : fieldType) (I T : finType) (x : I -> T -> F) (weight n : I -> nat).

Definition reduces i := exists c0 (c : I -> F) (e : I -> nat),
  [/\ (0 < n i * weight i)%N, forall j, c j != 0 -> (e j * weight j < n i * weight i)%N
    & forall p, x i p ^+ n i = c0 + \sum_j c j * x j p ^+ e j].

Hypothesis all_reduce : forall i, reduces i.
Hypothesis separated : forall p p', (forall i, x i p = x i p') -> p = p'.

Let monomial (mu : I -> nat) p := \prod_i x i p ^+ mu i.
Let raise (mu : I -> nat) j e i := (mu i + (i == j) * e)%N.
Let total (mu : I -> nat) := (\sum_i mu i * weight i)%N.
Let annihilates (z : T -> F) mu := \sum_p z p * monomial mu p = 0.

Let monomial_raise mu j e p : monomial (raise mu j e) p = monomial mu p * x j p ^+ e.
Proof.
rewrite /monomial /raise (bigD1 j) // [in RHS](bigD1 j) //= eqxx mul1n exprD mulrAC.
by congr (_ * _ * _); apply: eq_bigr => i /negPf->; rewrite addn0.
Qed.

Let total_raise mu j e : total (raise mu j e) = (total mu + e * weight j)%N.
Proof.
rewrite /total /raise (bigD1 j) // [in RHS](bigD1 j) //= eqxx mul1n mulnDl addnAC.
by congr (_ + _ + _)%N; apply: eq_bigr => i /negPf->; rewrite addn0.
Qed.

Let reduced_suffice z :
  (forall mu, (forall i, mu i < n i)%N -> annihilates z mu) -> forall mu, annihilates z mu.
Proof.
move=> reduced mu; have [bound] := ubnP (total mu); elim: bound mu => // bound IH mu lt_mu.
have [i le_n|small] := pickP (fun i => n i <= mu i)%N; last first.
  by apply: reduced => i; rewrite ltnNge small.
have [c0 [c [e [positive lower equation]]]] := all_reduce i.
pose nu j := (mu j - (j == i) * n i)%N; have muE j : mu j = raise nu i (n i) j.
  by rewrite /raise /nu subnK //; case: eqP => [->|]; rewrite ?mul1n.
have total_mu : total mu = (total nu + n i * weight i)%N.
  by rewrite -total_raise; apply: eq_bigr => j _; rewrite muE.
have expand p : z p * monomial mu p =
    c0 * (z p * monomial nu p) + \sum_j c j * (z p * monomial (raise nu j (e j)) p).
  have -> : monomial mu p = monomial (raise nu i (n i)) p by apply: eq_bigr => j _; rewrite muE.
  rewrite monomial_raise equation mulrA mulrDr mulrC mulr_sumr; congr (_ + _).
  by apply: eq_bigr => j _; rewrite monomial_raise mulrCA -mulrA.
rewrite /annihilates (eq_bigr _ (fun p _ => expand p)) big_split /= -mulr_sumr IH; last first.
  by move: (n i * _)%N positive total_mu lt_mu; clear; lia.
rewrite mulr0 add0r exchange_big big1 // => j _; rewrite -mulr_sumr.
have [->|/lower lt_j] := eqVneq (c j) 0; first exact: mul0r.
rewrite IH ?mulr0 // total_raise.
by move: (n i * _)%N (e j * _)%N lt_j total_mu lt_mu; clear; lia.
Qed.

(* Multiplying z by x_i - c removes the other points from its support one by one. *)
Let only_zero z p : (forall mu, annihilates z mu) -> z p = 0.
Proof.
have: forall p', p' != p -> p' \notin enum T -> z p' = 0 by move=> p' _; rewrite mem_enum.
elim: (enum T) z => [|p1 s IH] z outside kills.
  rewrite -(kills (fun=> 0%N)) (bigD1 p) //= big1 => [|p' /outside-> //]; last exact: mul0r.
  by rewrite /monomial big1 ?mulr1 ?addr0.
have [i differ|same] := pickP (fun i => x i p != x i p1); last first.
  have p1E : p = p1 by apply: separated => i; apply/eqP/negbFE/same.
  by apply: IH => // p' neq_p out; rewrite outside // inE -p1E negb_or neq_p.
suff /eqP : z p * (x i p - x i p1) = 0 by rewrite mulf_eq0 subr_eq0 (negPf differ) orbF => /eqP.
apply: (IH (fun p' => z p' * (x i p' - x i p1))) => [p' neq_p out|mu].
  have [->|neq_p1] := eqVneq p' p1; first by rewrite subrr mulr0.
  by rewrite outside ?mul0r // inE negb_or neq_p1.
rewrite /annihilates; under eq_bigr => p' _.
  rewrite mulrAC mulrBr -mulrA -[x i p']expr1 -monomial_raise; over.
by rewrite sumrB -mulr_suml !kills mul0r subrr.
Qed.

Lemma monomial_bound : (#|T| <= \prod_i n i)%N.
Proof.
pose C := [finType of {dffun forall i, 'I_(n i)}].
have -> : (\prod_i n i)%N = #|C|.
  by rewrite card_dep_ffun foldrE big_image; apply: eq_bigr => i _; rewrite card_ord.
rewrite leqNgt; apply/negP => /(underdetermined (fun p (mu : C) => monomial (fun i => mu i) p)).
case=> z [p /eqP zp] kills; apply/zp/only_zero/reduced_suffice => mu small.
rewrite /annihilates -[RHS](kills [ffun i => Ordinal (small i)]); apply: eq_bigr => p' _.
by congr (_ * _); apply: eq_bigr => i _; rewrite ffunE.
Qed.
End Monomials.

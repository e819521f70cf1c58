(* Remark 4.9, corrected, with its list size. *)
From mathcomp Require Import all_ssreflect all_algebra falgebra fieldext finfield zify.
From SumRank Require Import Radius EvasiveSubcode DefaultDegrees Existence Rationals.
Set Implicit Arguments.
Unset Strict Implicit.
Import GRing.Theory Num.Theory Order.Theory.

Lemma dimension_bound_range l k m s :
  1 < s -> 0 < k <= l * m -> 0 < dimension_bound k m s <= l * (s - 1).
Proof.
move=> s_gt1 k_range; have m_gt0 : 0 < m by nia.
by rewrite muln_gt0 divn_gt0 // leq_mul2r -[_ %/ _ <= _]ltnS ltn_divLR //; lia.
Qed.

Local Open Scope ring_scope.

(* Some FLRS code over F_(q^m) with l blocks of eta columns has a subcode of at least this rate,
   whose lists strictly within the printed radius for s have at most `bound` members. *)
Definition has_flrs_subcode (K : finFieldType) m l lambda eta k s (rate : rat) bound :=
  exists (L : fieldExtType K) sigma (a : 'I_l -> L) gamma (S : pred 'rV[L]_k) dimension,
    [/\ \dim {:L} = m, decodable_folded_code sigma a gamma lambda eta k s,
        folded_subcode_size sigma a gamma lambda eta S ((#|K| ^ \dim {:L}) ^ dimension),
        rate <= dimension%:R / (l * eta * lambda)%:R
      & folded_list_bound sigma a gamma lambda eta s S bound].

Lemma flrs_radius_near_capacity n k s (epsilon : rat) (lambda := (s ^ 2)%N) :
  (1 <= k <= n * lambda)%N -> 0 < epsilon -> 1 / epsilon <= s%:R + 1 ->
  (1 - (1 - epsilon) * (k%:R / (n * lambda)%:R) - 2 * epsilon) * n%:R
    < flrs_printed_radius n k lambda s.
Proof.
move=> k_range positive /(radius_factor positive) factor; have [k_gt0 le_k] := andP k_range.
have := leq_trans k_gt0 le_k; rewrite muln_gt0 => /andP[n_gt0 lambda_gt0].
have le_s : (s <= lambda)%N by rewrite /lambda; clear; nia.
set x := k%:R / _; have le_x : x <= 1.
  by rewrite ler_pdivr_mulr ?mul1r ?ler_nat // ltr0n muln_gt0 n_gt0.
apply: (@le_lt_trans _ _ ((1 - epsilon - x) * n%:R)).
  rewrite ler_wpmul2r ?ler0n // [_ * x]mulrBl mul1r mulr_natl mulr2n opprB opprD !addrA.
  rewrite [leRHS]addrAC ler_add2r addrAC ler_add2r -addrA ger_addl subr_le0.
  by rewrite ger_pmulr.
rewrite /flrs_printed_radius -natrB // -[(lambda - s)%:R + 1]mulrSr; set w := (lambda - s).+1.
rewrite -[n%:R * _ - _ + 1]addrA [- _ + 1]addrC -opprB -(natrB _ k_gt0).
rewrite [(_ - _) / _]mulrBl mulfK ?pnatr_eq0 //.
rewrite mulrBr mulrBl ler_lt_sub ?ler_wpmul2r ?ler0n //.
have -> : x * n%:R = k%:R / lambda%:R.
  by rewrite /x mulnC natrM invfM mulrA divfK // pnatr_eq0 -lt0n.
rewrite -mulrSr mulf_div -!natrM.
rewrite ltr_pdivl_mulr ?ltr0n // mulrAC ltr_pdivr_mulr ?ltr0n // -!natrM ltr_nat.
have -> : (s.+1 * w = s * lambda + 1)%N by move: le_s; rewrite /w /lambda; clear; nia.
by move: (lambda) k_gt0; clear; nia.
Qed.

(* Remark 4.9, corrected.  Take s = ceil(1 / epsilon) + 1.  For a fixed q, d is O(1 / epsilon)
   and e is O(1 / epsilon^2), so e^d is the printed list size. *)
Theorem flrs_capacity (K : finFieldType) m l eta k s (epsilon : rat)
    (q := #|K|) (lambda := (s ^ 2)%N) (n := (l * eta)%N)
    (d := dimension_bound k m s) (e := (d * maxn (s - 1) q)%N)
    (R := (1 - epsilon) * (k%:R / (n * lambda)%:R)) :
  (l <= q - 1)%N -> (eta * lambda <= m)%N -> (1 <= k <= n * (lambda - s + 1))%N ->
  0 < epsilon -> 1 / epsilon <= (s - 1)%:R -> (d * (s - 1) %| k)%N -> prime m -> (e < m)%N ->
  [/\ has_flrs_subcode K m l lambda eta k s R (e ^ d),
      (1 - R - 2 * epsilon) * n%:R < flrs_printed_radius n k lambda s
    & (d <= l * (s - 1))%N].
Proof.
move=> few fits k_range positive large divides prime_m; rewrite /e maxnMr; set w := (d * _)%N.
rewrite gtn_max => /andP[lt_w lt_m]; have [k_gt0 le_k] := andP k_range.
have s_gt1 : (1 < s)%N.
  by rewrite -subn_gt0 -(ltr0n [numDomainType of rat]) (lt_le_trans _ large) ?divr_gt0.
have s_range : (1 <= s <= lambda)%N by rewrite /lambda; move: s_gt1; clear; nia.
have le_N : (k <= n * lambda)%N by rewrite (leq_trans le_k) ?leq_mul //; move: s_range; clear; lia.
have /andP[d_gt0 le_d] : (0 < d <= l * (s - 1))%N.
  by rewrite dimension_bound_range // k_gt0 (leq_trans le_N) // -mulnA leq_mul.
split=> //; last first.
  apply: flrs_radius_near_capacity; rewrite ?k_gt0 // (le_trans large) //.
  by rewrite ler_paddr // ler_nat leq_subr.
have [L [sigma [a [gamma [dim_L code]]]]] :=
  folded_code_exists (prime_gt0 prime_m) few fits s_range k_range.
have [|multiplier nonzero distinct] := @multipliers_exist K L w; first by rewrite dim_L ltnW.
have le_w : (d <= w)%N by rewrite leq_pmulr ?subn_gt0.
have [|||[dimension count rate] lists _] :=
  flrs_explicit_subcode code (d := d) (epsilon := epsilon) _ _ _ divides nonzero distinct.
- by rewrite d_gt0.
- by rewrite dim_L.
- by rewrite natrM mulrCA ler_pemulr ?ler0n // mulrC -ler_pdivr_mulr.
exists L, sigma, a, gamma; eexists; exists dimension; split=> //; first exact: count.
  by rewrite /R mulrA ler_wpmul2r ?invr_ge0 ?ler0n.
move=> y list /lists/[apply]/leq_trans; apply; rewrite leq_exp2r // dim_L.
exact: (default_degree_bound (finRing_gt1 K) (prime_gt0 prime_m) le_w).2.
Qed.

(* Theorem 1.1 with nothing assumed of the design, and what follows for large s:
   Remark 3.10, corrected, and the claim of the abstract. *)
From mathcomp Require Import all_ssreflect all_algebra falgebra fieldext finfield zify.
From SumRank Require Import Radius Design DesignPoints DesignSubcode Existence Rationals.
Set Implicit Arguments.
Unset Strict Implicit.
Import GRing.Theory Num.Theory Order.Theory.

Lemma enough_quadratic_subspaces h n t k :
  1 < h -> k <= n -> 4 * t <= h ^ n -> enough_subspaces (h ^ n) t 2 k.
Proof.
move=> h_gt1 le_k small; apply/orP; right; have: 2 * k <= h ^ n.
  case: n le_k {small} => [|n] le_k; first by lia.
  by rewrite expnS leq_mul // (leq_trans le_k) // ltn_expl.
by move: (h ^ n) small => q; rewrite expn1 -mulnn; nia.
Qed.

Lemma square_below_power h n : 1 < h -> 4 < n -> n * n < h ^ n.
Proof.
move=> h_gt1 /subnK <-; elim: (n - 5) => [|i IH].
  by apply: (@leq_trans (2 ^ 5)); rewrite ?leq_exp2r.
by rewrite addSn expnS; apply: leq_trans (leq_mul h_gt1 IH); clear; nia.
Qed.

Local Open Scope ring_scope.

(* Theorem 1.1, corrected.  The design with r = 2 always has k subspaces. *)
Theorem lrs_subcode_without_design (K : finFieldType) (L : fieldExtType K) sigma (E : {subfield L})
    l (n : 'I_l -> nat) a beta k s z m u p q
    (epsilon : rat := p%:R / q%:R) (t := design_folding p q m 2) :
  decodable_code sigma E n a beta k s -> power_basis E z m ->
  (k <= \dim E)%N -> (m < #|K| ^ \dim E)%N ->
  (2 * p < q)%N -> (0 < u)%N -> (s - 1 <= u)%N -> (4 * u * q <= p * m)%N ->
  exists (gamma : subvs_of E) (seed : 'I_k -> {poly subvs_of E}),
    let H := field_design z m u t 2 gamma seed in
    [/\ design_parameters m u t 2 gamma seed,
        (1 - 2 * epsilon) * (k%:R / (\sum_i n i)%:R) <= design_rate n H
      & exists2 A, design_list_bound sigma n a beta s H A
          & A%:R <= (2 * (m - 1) * (s - 1))%:R / epsilon].
Proof.
move=> code basis le_k lt_m half u_gt0 le_u room; have lt_p : (p < q)%N by move: half; clear; lia.
have [shape _ _] := design_within_printed (r := 2) lt_p u_gt0 isT room.
have [|gamma [seed valid]] := design_over (count := k) shape lt_m.
  apply: enough_quadratic_subspaces (finRing_gt1 K) le_k (leq_trans _ (ltnW lt_m)).
  have := leq_trunc_div (p * m) (q * 2); rewrite divnMA /design_folding.
  by move: (_ %/ 2)%N half; clear; nia.
have [rate lists] := lrs_explicit_subcode code basis (r := 2) lt_p u_gt0 le_u isT room
  (design_order valid) (design_chosen valid).
by exists gamma, seed.
Qed.

(* Theorem 1.1 for s = 1, which needs no design: the whole code has lists of one. *)
Theorem lrs_whole_code (K : finFieldType) (L : fieldExtType K) sigma (E : {subfield L})
    l (n : 'I_l -> nat) a beta k (H := fun _ : 'I_k => {:L}%VS) :
  decodable_code sigma E n a beta k 1 ->
  design_rate n H = k%:R / (\sum_i n i)%:R /\ design_list_bound sigma n a beta 1 H 0.
Proof.
move=> code; split.
  rewrite /design_rate /H sum_nat_const card_ord !natrM invfM mulrA mulfK //.
  by rewrite pnatr_eq0 -lt0n adim_gt0.
apply: (design_lists code) => W _; rewrite mul0n leqn0 dimv_eq0 => /eqP->.
by rewrite big1 // => i _; rewrite capv0 dimv0.
Qed.

(* Some LRS code over F_(h^(m n)) with the blocks n has an F_h-linear subcode of at least this
   rate, whose lists within the printed radius for s have dimension at most A over F_h. *)
Definition has_lrs_subcode (K : finFieldType) l (n : 'I_l -> nat) m k s (rate : rat) A :=
  exists (L : fieldExtType K) sigma E a beta (H : 'I_k -> {vspace L}),
    [/\ \dim {:L} = (m * \sum_i n i)%N, decodable_code sigma E n a beta k s,
        rate <= design_rate n H & design_list_bound sigma n a beta s H A].

Lemma lrs_subcode_for (K : finFieldType) l (n : 'I_l -> nat) k s m u (epsilon : rat)
    (length := (\sum_i n i)%N) :
  (l <= #|K| - 1)%N -> (1 <= k <= length)%N -> (1 <= s)%N -> 0 < epsilon < 1 / 2 ->
  (0 < u)%N -> (s - 1 <= u)%N ->
  4 * (u%:R / epsilon) <= m%:R < 4 * (u%:R / epsilon) + 1 -> (m < #|K| ^ length)%N ->
  exists2 A, has_lrs_subcode K n m k s ((1 - 2 * epsilon) * (k%:R / length%:R)) A
    & A%:R <= 8 * (u%:R / epsilon) ^+ 2.
Proof.
move=> few k_range s_gt0 /andP[positive half] u_gt0 le_u /andP[room tight] lt_m.
have [k_gt0 le_k] := andP k_range; have [p [q q_gt0 epsilonE]] := fraction_exists positive.
have m_gt0 : (0 < m)%N.
  by rewrite -(ltr0n [numDomainType of rat]) (lt_le_trans _ room) // mulr_gt0 ?divr_gt0 ?ltr0n.
have [L [E [z [dim_E basis]]]] := tower_exists K (leq_trans k_gt0 le_k) m_gt0.
have [i|sigma [a [beta code]]] := lrs_code_exists (E := E) few _ s_gt0 k_range.
  by rewrite dim_E /length (bigD1 i) ?leq_addr.
have [||||gamma [seed [_]]] :=
  lrs_subcode_without_design (p := p) (q := q) code basis _ _ _ u_gt0 le_u;
  rewrite ?dim_E -?epsilonE //.
- move: half; rewrite epsilonE ltr_pdivl_mulr // mulrAC ltr_pdivr_mulr ?ltr0n //.
  by rewrite mul1r -natrM ltr_nat mulnC.
- move: room; rewrite mulrA ler_pdivr_mulr // epsilonE mulrA ler_pdivl_mulr ?ltr0n //.
  by rewrite -!natrM ler_nat [(m * p)%N]mulnC.
move=> rate [A lists small]; exists A.
  by exists L, sigma, E, a, beta; eexists; split; try eassumption; rewrite basis.2 dim_E.
apply: le_trans small _; rewrite !natrM [8](natrM _ 2 4) -2!mulrA -[leRHS]mulrA.
rewrite ler_wpmul2l // [leRHS]mulrA.
have inverse_ge0 : 0 <= epsilon^-1 by rewrite invr_ge0 ltW.
rewrite ler_pmul ?mulr_ge0 ?ler0n ?ler_wpmul2r ?ler_nat //.
by rewrite natrB // ler_subl_addr ltW.
Qed.

(* Theorem 1.1, corrected, from the sizes alone.  With m = ceil(4 s / epsilon) the list has
   dimension O(s^2 / epsilon^2). *)
Theorem lrs_subcode_exists (K : finFieldType) l (n : 'I_l -> nat) k s m (epsilon : rat)
    (length := (\sum_i n i)%N) :
  (l <= #|K| - 1)%N -> (1 <= k <= length)%N -> (1 <= s)%N -> 0 < epsilon < 1 / 2 ->
  4 * (s%:R / epsilon) <= m%:R < 4 * (s%:R / epsilon) + 1 -> (m < #|K| ^ length)%N ->
  exists2 A, has_lrs_subcode K n m k s ((1 - 2 * epsilon) * (k%:R / length%:R)) A
    & A%:R <= 8 * (s%:R / epsilon) ^+ 2.
Proof.
move=> few k_range s_gt0 range.
exact: (lrs_subcode_for few k_range s_gt0 range s_gt0 (leq_subr 1 s)).
Qed.

Lemma lrs_radius_near_capacity n k s (epsilon : rat) :
  (1 <= k <= n)%N -> 0 < epsilon -> 1 / epsilon <= s%:R + 1 ->
  (1 - (1 - epsilon) * (k%:R / n%:R) - epsilon) * n%:R <= lrs_printed_radius n k s.
Proof.
case/andP=> k_gt0 le_k positive /(radius_factor positive) factor.
rewrite addrAC mulrBl -mulrA divfK ?pnatr_eq0 -?lt0n ?(leq_trans k_gt0) // -mulrBr.
by rewrite ler_wpmul2r // subr_ge0 ler_nat.
Qed.

(* Remark 3.10, corrected, for s = ceil(1 / epsilon). *)
Theorem lrs_capacity (K : finFieldType) l (n : 'I_l -> nat) k s (epsilon : rat)
    (length := (\sum_i n i)%N) (R := (1 - 2 * epsilon) * (k%:R / length%:R)) :
  (l <= #|K| - 1)%N -> (1 <= k <= length)%N -> 0 < epsilon < 1 / 2 ->
  1 / epsilon <= s%:R < 1 / epsilon + 1 -> 3 / epsilon <= length%:R ->
  exists m A,
    [/\ has_lrs_subcode K n m k s R A,
        (1 - R - 2 * epsilon) * length%:R <= lrs_printed_radius length k s,
        A%:R <= 8 / epsilon ^+ 4 & m%:R < 4 / epsilon ^+ 2 + 1].
Proof.
move=> few k_range range; have [positive half] := andP range.
rewrite div1r => /andP[large tight] long.
have two : 2 < epsilon^-1 by rewrite -ltf_pinv ?posrE ?invr_gt0 // invrK -div1r.
have s_gt2 : (2 < s)%N by rewrite -(ltr_nat [numDomainType of rat]) (lt_le_trans two).
have [s_gt0 u_gt0] : (0 < s /\ 0 < s - 1)%N by move: s_gt2; clear; lia.
pose x := (s - 1)%:R / epsilon; have x_gt0 : 0 < x by rewrite divr_gt0 ?ltr0n.
have le_x : x <= epsilon ^- 2.
  by rewrite -exprVn ler_pmul2r ?invr_gt0 // natrB // ler_subl_addr ltW.
have [|m m_range] := @ceiling_exists (4 * x); first exact: mulr_gt0.
have lt_m : m%:R < 4 / epsilon ^+ 2 + 1.
  by apply: lt_le_trans (andP m_range).2 _; rewrite ler_add2r ler_wpmul2l.
have [|A subcode small] := lrs_subcode_for few k_range s_gt0 range u_gt0 (leqnn _) m_range.
  apply: leq_ltn_trans (square_below_power (finRing_gt1 K) _); last first.
    rewrite -(ltr_nat [numDomainType of rat]) (lt_le_trans _ long) //.
    by rewrite (natrM _ 2 2) ltr_pmul.
  rewrite -ltnS -(ltr_nat [numDomainType of rat]) mulrSr (lt_le_trans lt_m) // ler_add2r.
  have le_n : 2 / epsilon <= length%:R by rewrite (le_trans _ long) // ler_pmul2r ?invr_gt0.
  by rewrite natrM [4](natrM _ 2 2) -mulf_div ler_pmul // divr_ge0 // ltW.
exists m, A; split=> //.
  apply: lrs_radius_near_capacity; rewrite ?mulr_gt0 // div1r invfM ler_paddr //.
  by rewrite (le_trans _ large) // ger_pmull ?invr_gt0.
apply: le_trans small _; rewrite ler_wpmul2l // (exprM _ 2 2) -exprVn.
by rewrite ler_pmul // ltW.
Qed.

(* The abstract's claim, for any blocks of which there are at most h - 1. *)
Theorem capacity_over_any_field (K : finFieldType) l (n : 'I_l -> nat) (rho epsilon : rat)
    (length := (\sum_i n i)%N) :
  (l <= #|K| - 1)%N -> 0 < rho -> 0 < epsilon -> rho + epsilon < 1 ->
  9 / epsilon <= length%:R ->
  exists m k s A,
    [/\ has_lrs_subcode K n m k s (1 - rho - epsilon) A,
        rho * length%:R <= lrs_printed_radius length k s,
        A%:R <= 648 / epsilon ^+ 4 & m%:R < 36 / epsilon ^+ 2 + 1].
Proof.
move=> few rho_gt0 positive below; pose delta := epsilon / 3.
have delta_gt0 : 0 < delta by apply: divr_gt0.
have scale c i : (c * 3 ^ i)%:R / epsilon ^+ i = c%:R / delta ^+ i.
  by rewrite expr_div_n invf_div mulrA natrM natrX.
rewrite [648 / _](scale 8 4)%N [36 / _](scale 4 2)%N [9 / _](scale 3 1)%N => long.
have epsilonE : epsilon = delta + 2 * delta by rewrite mulr_natl -mulrS -mulr_natr divfK.
pose c := 1 - 2 * delta; set rate := 1 - rho - epsilon.
have rate_gt0 : 0 < rate by rewrite /rate -addrA -opprD subr_gt0.
have cE : c = rate + delta + rho.
  by rewrite /rate epsilonE (addrC delta) opprD addrA subrK addrAC subrK.
have le_c : rate <= c by rewrite cE -addrA ler_addl addr_ge0 ?ltW.
have c_gt0 := lt_le_trans rate_gt0 le_c.
have n_gt0 : 0 < length%:R :> rat by apply: lt_le_trans long; apply: divr_gt0.
have [|k /andP[low high]] := @ceiling_exists (rate / c * length%:R).
  by rewrite mulr_gt0 ?divr_gt0.
have [|s s_range] := @ceiling_exists (1 / delta); first exact: divr_gt0.
have [||m [A [subcode radius ? ?]]] := lrs_capacity (k := k) few _ _ s_range long.
- rewrite -[(k <= _)%N]ltnS -!(ltr_nat [numDomainType of rat]) (lt_le_trans _ low) /=.
    by rewrite mulrSr (lt_le_trans high) // ler_add2r ger_pmull // ler_pdivr_mulr ?mul1r.
  by rewrite mulr_gt0 ?divr_gt0.
- by rewrite delta_gt0 ltr_pdivl_mulr // mulrC -subr_gt0.
exists m, k, s, A; split=> //.
  have [L [sigma [E [a [beta [H [? ? large ?]]]]]]] := subcode.
  exists L, sigma, E, a, beta, H; split=> //; apply: le_trans large.
  by rewrite -ler_pdivr_mull // ler_pdivl_mulr // [_ * rate]mulrC.
apply: le_trans radius; rewrite ler_pmul2r // addrAC -/c ler_subr_addl {2}cE ler_add2r.
rewrite mulrA ler_pdivr_mulr // (le_trans (ler_wpmul2l (ltW c_gt0) (ltW high))) //.
rewrite mulrDr mulr1 mulrA [c * _]mulrC divfK ?gt_eqF // [leRHS]mulrDl ler_add2l.
apply: (@le_trans _ _ 3); last by rewrite mulrC -ler_pdivr_mulr.
by rewrite /c ler_subl_addr ler_paddr // mulr_ge0 // ltW.
Qed.

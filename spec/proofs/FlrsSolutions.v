(* The corrected Lemma 4.5 and Theorem 4.6: the solutions of the FLRS key
   equation are affine over L in the twisted coordinates g_r = sigma^-r(f_r). *)
From mathcomp Require Import all_ssreflect all_algebra falgebra fieldext zify.
From SumRank Require Import SkewPolynomials Radius Metric RootBound Interpolation FlrsDecoding.
Set Implicit Arguments.
Unset Strict Implicit.
Import GRing.Theory.
Local Open Scope ring_scope.

Section FlrsSolutions.
Variables (K : fieldType) (L : fieldExtType K) (sigma : {rmorphism L -> L}).
Variables (gamma : L) (k s : nat).
Implicit Types (Q : nat -> {poly L}) (g : 'rV[L]_k).
Local Notation m := (\dim {:L}).
Local Infix "**" := (skew_mul sigma) (at level 40, left associativity).

(* The message f_r = sigma^r(g_r). *)
Definition from_twisted g := poly_of_coefficients (fun r => iterate sigma r (g 0 r)).

Lemma coef_from_twisted g r : (from_twisted g)`_r = iterate sigma r (rVpoly g)`_r.
Proof. by rewrite !coef_rVpoly; case: insubP => [i _ <-|_]; rewrite ?mxE ?rmorph0. Qed.

Lemma from_twistedD g g' : from_twisted (g + g') = from_twisted g + from_twisted g'.
Proof. by apply/polyP => r; rewrite coefD !coef_from_twisted linearD coefD rmorphD. Qed.

(* Scaling the twisted coordinates is scaling the message on the right. *)
Lemma from_twistedZ c g : from_twisted (c *: g) = from_twisted g ** c%:P.
Proof.
by apply/polyP => r; rewrite coef_skew_mulC !coef_from_twisted linearZ coefZ rmorphM mulrC.
Qed.

Hypothesis sigma_fixes : fixes_exactly_base sigma.

Let inverse_powers : exists inverse : {rmorphism L -> L}, forall r,
  cancel (iterate sigma r) (iterate inverse r) /\ cancel (iterate inverse r) (iterate sigma r).
Proof.
have [inverse sigmaK inverseK] := sigma_bijective sigma_fixes.
exists (RMorphism (can2_rmorphism sigmaK inverseK)).
have iterK (u v : L -> L) r : cancel u v -> cancel (iter r u) (iter r v).
  by move=> uK; elim: r => // r IH x; rewrite iterSr iterS uK.
by split; apply: iterK.
Qed.

(* Every message has exactly one vector of twisted coordinates. *)
Lemma twisted_coordinates (f : {poly L}) : (size f <= k)%N -> exists! g, from_twisted g = f.
Proof.
move=> size_f; have [inverse inverseK] := inverse_powers.
exists (\row_r iterate inverse r f`_r); split=> [|g <-].
  apply/polyP => r; rewrite coef_from_twisted coef_rVpoly.
  case: insubP => [i _ <-|]; first by rewrite mxE (inverseK i).2.
  by rewrite -leqNgt rmorph0 => /(leq_trans size_f)/(nth_default 0).
by apply/rowP => r; rewrite mxE coef_from_twisted (inverseK r).1 coef_rVpoly_ord.
Qed.

(** * The solutions are a coset *)

Let homogeneous Q g := \sum_(u < s) Q u.+1 ** (from_twisted g ** (gamma ^+ u)%:P).

Let homogeneousD Q g g' : homogeneous Q (g + g') = homogeneous Q g + homogeneous Q g'.
Proof.
by rewrite -big_split; apply: eq_bigr => u _; rewrite from_twistedD skew_mulDl skew_mulDr.
Qed.

Let coef_homogeneousZ Q c g t :
  (homogeneous Q (c *: g))`_t = (homogeneous Q g)`_t * iterate sigma t c.
Proof.
rewrite !coef_sum mulr_suml; apply: eq_bigr => u _.
rewrite -coef_skew_mulC from_twistedZ -!skew_mulA !skew_mulCl.
by rewrite -!mul_polyC [c%:P * _]mulrC.
Qed.

Let homogeneous_kernel Q :
  exists W : {vspace 'rV[L]_k}, forall g, g \in W <-> homogeneous Q g = 0.
Proof.
have [inverse inverseK] := inverse_powers; pose T := (\max_(u < s) size (Q u.+1) + k)%N.
have size_T g : (size (homogeneous Q g) <= T)%N.
  apply: leq_trans (size_sum _ _ _) _; apply/bigmax_leqP => u _; apply: size_skew_mul_leq.
    by apply/leqW; apply: (leq_bigmax u).
  exact: leq_trans (size_skew_mulC _ _ _) (size_of_coefficients _).
pose untwist g := \row_(t < T) iterate inverse t (homogeneous Q g)`_t.
have untwist_linear : linear untwist.
  move=> c g g'; apply/rowP => t; rewrite !mxE homogeneousD coefD coef_homogeneousZ.
  by rewrite rmorphD rmorphM /= (inverseK t).1 mulrC.
exists (lker (linfun (Linear untwist_linear))) => g; rewrite memv_ker lfunE /=.
split=> [/eqP/rowP zero|zero]; last by apply/eqP/rowP => t; rewrite !mxE zero coef0 rmorph0.
apply/polyP => t; rewrite coef0; have [lt_t|/(leq_trans (size_T g))/(nth_default 0)//] := ltnP t T.
by have /eqP := zero (Ordinal lt_t); rewrite !mxE fmorph_eq0 => /eqP.
Qed.

(** * Its dimension *)

(* gamma has degree m over K, as a primitive element does. *)
Hypothesis gamma_generates : independent m (fun j => gamma ^+ j).

(* If sigma^d fixes gamma, then x^d - 1 has m independent roots. *)
Lemma conjugate_period d : (0 < d)%N -> iterate sigma d gamma = gamma -> (m <= d)%N.
Proof.
move=> d_gt0 fixed; have size_f : size ('X^d - 1 : {poly L}) = d.+1 by rewrite size_Xn_sub_1.
have := @root_bound _ _ _ sigma_fixes 1 (fun=> 1) ('X^d - 1) (fun=> m) (fun _ j => gamma ^+ j).
rewrite big_ord1 rank_independent // -size_poly_gt0 size_f; apply=> // [|_ j _].
  by split=> [_|_|i j _]; rewrite ?memvf ?oner_neq0 // (ord1 i) (ord1 j).
rewrite evaluateBl evaluateXn evaluateC mul1r (@eq_iter _ _ sigma) => [|x]; last exact: mulr1.
by rewrite -/(iterate _ _ _) rmorphX /= fixed subrr.
Qed.

Let conjugate_roots (R : {poly L}) d c : R != 0 -> (size R <= s)%N ->
  (count (fun r => root R (iterate sigma (d + r) gamma)) (iota 0 (c * m)) <= c * (s - 1))%N.
Proof.
move=> R0 size_R; elim: c => // c IH; rewrite !mulSnr iotaD count_cat leq_add //.
move: (0 + _)%N => start; rewrite -size_filter; set roots := filter _ _.
suff: (size [seq iterate sigma (d + r) gamma | r <- roots] < size R)%N.
  by rewrite size_map; move: (size R) size_R; lia.
apply: max_poly_roots; rewrite // ?all_map ?filter_all //.
rewrite map_inj_in_uniq ?filter_uniq ?iota_uniq //.
move=> r r'; wlog le_r : r r' / (r <= r')%N.
  by move=> base ? ? ?; case/orP: (leq_total r r') => /base => [|<-]; [apply|..].
rewrite !mem_filter !mem_iota => /andP[_ in_r] /andP[_ in_r'].
rewrite -{1}(subnKC le_r) addnA (iterateD _ (d + r)) => /fmorph_inj/esym/conjugate_period.
by move: m in_r in_r'; lia.
Qed.

(* d is the least power of x in Q_1, ..., Q_s, and r the least in the solution. *)
Let lowest_coefficient Q g d r :
  (forall u i, (u < s)%N -> (i < d)%N -> (Q u.+1)`_i = 0) ->
  (forall i, (i < r)%N -> (rVpoly g)`_i = 0) ->
  (homogeneous Q g)`_(d + r) = iterate sigma (d + r) (rVpoly g)`_r *
    (\poly_(u < s) (Q u.+1)`_d).[iterate sigma (d + r) gamma].
Proof.
move=> low_Q low_g; rewrite coef_sum horner_poly mulr_sumr; apply: eq_bigr => u _.
have lt_d : (d < (d + r).+1)%N by rewrite ltnS leq_addr.
rewrite coef_skew_mul (bigD1 (Ordinal lt_d)) //= big1 => [|i].
  by rewrite addr0 addKn coef_skew_mulC coef_from_twisted rmorphM /= -!iterateD rmorphX mulrCA.
rewrite -val_eqE neq_ltn /= => /orP[lt_i|gt_i]; first by rewrite low_Q ?mul0r.
rewrite coef_skew_mulC coef_from_twisted low_g; last by have := ltn_ord i; lia.
by rewrite rmorph0 mul0r rmorph0 mulr0.
Qed.

Let kernel_dimension Q (W : {vspace 'rV[L]_k}) (u : 'I_s) :
  Q u.+1 != 0 -> {in W, forall g, homogeneous Q g = 0} -> (\dim W <= dimension_bound k m s)%N.
Proof.
move=> Qu0 solves.
have [|d /existsP[v Qvd] least_d] := ex_minnP (_ : exists d, [exists u : 'I_s, (Q u.+1)`_d != 0]).
  by exists (size (Q u.+1)).-1; apply/existsP; exists u; rewrite lead_coef_eq0.
pose R := \poly_(u < s) (Q u.+1)`_d.
have R0 : R != 0 by apply: contra_neq Qvd => /polyP/(_ v); rewrite coef_poly ltn_ord coef0.
(* A solution is determined by its coordinates at the zero pivots. *)
pose pivots := [seq r <- iota 0 k | root R (iterate sigma (d + r) gamma)].
have few : (size pivots <= dimension_bound k m s)%N.
  apply: leq_trans (conjugate_roots d _ R0 (size_poly _ _)); rewrite size_filter.
  have le_k : (k <= (k + m - 1) %/ m * m)%N by move: m (adim_gt0 {:L}%AS : 0 < m)%N; nia.
  by rewrite -(subnKC le_k) iotaD count_cat leq_addr.
pose project g := \row_(i < size pivots) (rVpoly g)`_(nth 0%N pivots i).
have project_linear : linear project.
  by move=> c g g'; apply/rowP => i; rewrite !mxE linearP coefD coefZ.
rewrite -(@limg_dim_eq _ _ _ (linfun (Linear project_linear)) W).
  by apply: leq_trans (dimvS (subvf _)) _; rewrite dimvf /Vector.dim /= mul1n.
apply/eqP; rewrite -subv0; apply/subvP => g /memv_capP[/solves zero].
rewrite memv_ker lfunE memv0 /= => /eqP/rowP projected; apply: contraT => /rV0Pn[j gj].
have [|r gr least_r] := ex_minnP (_ : exists r, (rVpoly g)`_r != 0).
  by exists j; rewrite coef_rVpoly_ord.
have: r \in pivots.
  rewrite mem_filter mem_iota /= (leq_ltn_trans (least_r j _)) ?coef_rVpoly_ord // andbT.
  have /eqP := congr1 (coefp (d + r)) zero; rewrite /= coef0 lowest_coefficient.
  - by rewrite mulf_eq0 fmorph_eq0 (negPf gr).
  - move=> t i lt_t; apply: contraTeq => Qti; rewrite -leqNgt least_d //.
    by apply/existsP; exists (Ordinal lt_t).
  by move=> i; apply: contraTeq => /least_r; rewrite leqNgt.
move=> pivot_r; have := pivot_r; rewrite -index_mem => lt_r.
by have /eqP := projected (Ordinal lt_r); rewrite !mxE nth_index // (negPf gr).
Qed.

(* Lemma 4.5, corrected: in twisted coordinates the solutions are either none,
   or a coset of an L-subspace W of dimension at most ceil(k / m) (s - 1). *)
Theorem flrs_solutions Q : nonzero s Q ->
  let solves g := flrs_key_polynomial sigma gamma s Q (from_twisted g) = 0 in
  exists2 W : {vspace 'rV[L]_k}, (\dim W <= dimension_bound k m s)%N
    & forall g0, solves g0 -> forall g, solves g <-> g - g0 \in W.
Proof.
move=> Q_nonzero solves; have solvesE g : solves g = (Q 0%N + homogeneous Q g = 0) by [].
have [u Qu0|only_Q0] := pickP (fun u : 'I_s => Q u.+1 != 0); last first.
  exists 0%VS => [|g0]; first by rewrite dimv0.
  rewrite solvesE [homogeneous _ _]big1 ?addr0 => [Q00|u _].
    by case: Q_nonzero => -[_|u lt_u]; [rewrite Q00 eqxx | rewrite (only_Q0 (Ordinal lt_u))].
  by move/negbFE/eqP: (only_Q0 u) ->; rewrite skew_mul0l.
have [W kernel] := homogeneous_kernel Q.
exists W => [|g0]; first by apply: (kernel_dimension Qu0) => g /kernel.
rewrite solvesE => solves_g0 g; rewrite solvesE -{1}(subrK g0 g) homogeneousD addrCA solves_g0.
by rewrite addr0; apply: iff_sym.
Qed.

(* Theorem 4.6, corrected, without its running time: all messages strictly
   within the printed radius of y lie in one such coset. *)
Theorem flrs_list_is_affine l (a : 'I_l -> L) lambda eta (y : 'I_l -> nat -> L) :
  distinct_classes sigma {:L}%AS a -> (eta * lambda <= m)%N -> (1 <= s <= lambda)%N ->
  (1 <= k <= l * eta * windows lambda s)%N ->
  let close g := (folded_distance lambda eta (flrs_encode sigma a gamma (from_twisted g)) y)%:R
                 < flrs_printed_radius (l * eta) k lambda s in
  exists2 W : {vspace 'rV[L]_k}, (\dim W <= dimension_bound k m s)%N
    & forall g0 g, close g0 -> close g -> g - g0 \in W.
Proof.
move=> a_classes fits s_range k_range close.
have [Q [/flrs_solutions[W dim_W coset] interpolates]] :=
  flrs_interpolation sigma a gamma lambda eta k s y.
have key g := flrs_key_equation sigma_fixes a_classes (independent_leq fits gamma_generates)
  s_range k_range interpolates (size_of_coefficients _ : size (from_twisted g) <= k)%N.
by exists W => // g0 g close_g0 close_g; apply/(coset g0); apply: key.
Qed.
End FlrsSolutions.

(* The Guruswami-Kopparty design over a field F, by the folded Wronskian.

   A vector of F^m is read as a polynomial of degree < m, and V_i is the
   multiples of G_i.  The Wronskian of a space W of dimension v is nonzero and
   has at most v (m - v) nonzero roots, and each dimension of V_i :&: W uses up
   r (t - v + 1) of them.  The roots are never named, so F needs no extension. *)
From mathcomp Require Import all_ssreflect all_fingroup all_algebra zify.
From SumRank Require Import Monomials.
Set Implicit Arguments.
Unset Strict Implicit.
Import GRing.Theory.

(* For count spaces V_i and a space W of dimension at most v. *)
Definition wronskian_bound m t r count v :=
  if t < v then count * v else minn (count * v) (v * (m - v) %/ (r * (t - v + 1))).

Local Open Scope ring_scope.

Section Polynomials.
Variable F : fieldType.
Implicit Types (p q : {poly F}) (c : F).

Definition order_at_least c n := {in gtn n &, injective (fun i => c ^+ i)}.

(* p(c X) *)
Definition dilate c p := p \Po (c *: 'X).

(* For a monic p, the monic polynomial whose roots are those of p, times c. *)
Definition scaled_roots c p := c ^+ (size p).-1 *: dilate c^-1 p.

Lemma dilateE c p n : (size p <= n)%N -> dilate c p = \poly_(i < n) (p`_i * c ^+ i).
Proof.
move=> le_n; rewrite /dilate comp_polyE poly_def.
rewrite (big_ord_widen n (fun i => p`_i *: (c *: 'X) ^+ i)) // big_mkcond.
apply: eq_bigr => i _; rewrite exprZn scalerA.
by case: ltnP => // ?; rewrite nth_default // mul0r scale0r.
Qed.

Lemma coef_dilate c p i : (dilate c p)`_i = p`_i * c ^+ i.
Proof. by rewrite (dilateE c (leq_maxl _ i.+1)) coef_poly leq_maxr. Qed.

Lemma dilateM c c' p : dilate c (dilate c' p) = dilate (c' * c) p.
Proof. by apply/polyP => i; rewrite !coef_dilate exprMn mulrA. Qed.

Lemma dilate1 p : dilate 1 p = p.
Proof. by rewrite /dilate scale1r comp_polyXr. Qed.

Lemma size_dilate c p : c != 0 -> size (dilate c p) = size p.
Proof. by move=> c0; rewrite size_comp_poly2 // size_scale // size_polyX. Qed.

Lemma scaled_roots_eqp c p : c != 0 -> scaled_roots c p %= dilate c^-1 p.
Proof. by move=> c0; rewrite eqp_scale // expf_neq0. Qed.

Lemma size_scaled_roots c p : c != 0 -> size (scaled_roots c p) = size p.
Proof. by move=> c0; rewrite (eqp_size (scaled_roots_eqp p c0)) size_dilate ?invr_eq0. Qed.

Lemma scaled_roots_monic c p : c != 0 -> p \is monic -> scaled_roots c p \is monic.
Proof.
move=> c0; rewrite !monicE !lead_coefE size_scaled_roots // coefZ coef_dilate.
by rewrite mulrCA -exprMn divff // expr1n mulr1.
Qed.

Lemma scaled_roots_dvdp c p q : c != 0 -> (scaled_roots c p %| q) = (p %| dilate c q).
Proof.
move=> c0; rewrite (eqp_dvdl _ (scaled_roots_eqp p c0)); apply/idP/idP.
  by move/(dvdp_comp_poly (c *: 'X)); rewrite -!/(dilate _ _) dilateM mulVf // dilate1.
by move/(dvdp_comp_poly (c^-1 *: 'X)); rewrite -!/(dilate _ _) dilateM mulfV // dilate1.
Qed.

Lemma scaled_roots_irreducible c p :
  c != 0 -> irreducible_poly p -> irreducible_poly (scaled_roots c p).
Proof.
move=> c0 [size_p only]; split=> [|q size_q divides]; first by rewrite size_scaled_roots.
rewrite /eqp divides scaled_roots_dvdp //; have /andP[] // : dilate c q %= p.
apply: only; first by rewrite size_dilate.
move: divides; rewrite (eqp_dvdr _ (scaled_roots_eqp p c0)) => /(dvdp_comp_poly (c *: 'X)).
by rewrite -!/(dilate _ _) dilateM mulVf // dilate1.
Qed.

Lemma coprimep_prod I (s : seq I) (P : pred I) (f : I -> {poly F}) p :
  (forall i, P i -> coprimep p (f i)) -> coprimep p (\prod_(i <- s | P i) f i).
Proof.
by move=> each; elim/big_ind: _ => // [|? ? cop cop']; rewrite ?coprimep1 // coprimepMr cop.
Qed.

Lemma coprime_divisors (I : finType) (f : I -> {poly F}) p :
  (forall i j, j != i -> coprimep (f i) (f j)) -> (forall i, f i %| p) -> \prod_i f i %| p.
Proof.
move=> apart divides; elim: (index_enum I) (index_enum_uniq I) => [_|i s IH /andP[new /IH rest]].
  by rewrite big_nil dvd1p.
rewrite big_cons Gauss_dvdp ?divides // big_seq; apply: coprimep_prod => j sj.
by apply: apart; apply: contraNneq new => <-.
Qed.
End Polynomials.

Section Wronskian.
Variables (F : fieldType) (m : nat) (gamma : F).
Implicit Types (X Y : seq 'rV[F]_m) (U W : {vspace 'rV[F]_m}).

Hypothesis gamma_order : order_at_least gamma m.

Definition wronskian v X := \det (\matrix_(j < v, a < v) dilate (gamma ^+ a) (rVpoly X`_j)).

Lemma wronskian_span v X Y : size X = v -> {subset Y <= <<X>>%VS} -> wronskian v X %| wronskian v Y.
Proof.
move=> <- spanned; pose M := \matrix_(j < size X, i < size X) (coord (in_tuple X) i Y`_j)%:P.
apply/dvdpP; exists (\det M); rewrite -det_mulmx; congr (\det _); apply/matrixP => j a.
have /coord_span : Y`_j \in <<in_tuple X>>%VS.
  by case: (ltnP j (size Y)) => [/(mem_nth 0)/spanned//|/(nth_default 0)->]; apply: mem0v.
rewrite !mxE => {1}->; rewrite /dilate !linear_sum; apply: eq_bigr => i _.
by rewrite !mxE !linearZ mul_polyC.
Qed.

Lemma wronskian_multiplicity U W (p : {poly F}) : (U <= W)%VS ->
  (forall x a, x \in U -> (a < \dim W)%N -> p %| dilate (gamma ^+ a) (rVpoly x)) ->
  p ^+ \dim U %| wronskian (\dim W) (vbasis W).
Proof.
move=> UW divides; pose X := vbasis U ++ vbasis (W :\: U).
apply: dvdp_trans (@wronskian_span _ X _ _ _); first last.
- move=> x /vbasis_mem; rewrite span_cat !(span_basis (vbasisP _)) addvC addv_diff.
  exact/subvP/addvSl.
- by rewrite size_cat !size_tuple -(dimv_cap_compl W U) (capv_idPr UW).
apply: (big_ind (fun q => _ %| q)) => [|q q'|s _]; [exact: dvdp0 | exact: dvdp_add |].
rewrite dvdp_mull // (bigID (fun j : 'I_(\dim W) => j < \dim U)%N) dvdp_mulr //=.
rewrite -[in p ^+ _](card_ord (\dim U)) -prodr_const (big_ord_widen _ (fun=> p) (dimvS UW)).
elim/big_ind2: _ => // [q1 q2 q3 q4|j lt_j]; first exact: dvdp_mul.
by rewrite mxE divides // nth_cat size_tuple lt_j vbasis_mem // mem_nth ?size_tuple.
Qed.

Let vandermonde v (f : 'I_v -> 'I_m) := \det (\matrix_(j < v, a < v) gamma ^+ a ^+ f j).

Let vandermonde_neq0 v (f : 'I_v -> 'I_m) : (vandermonde f != 0) = injectiveb f.
Proof.
have [/injectiveP f_inj|/injectivePn[i [j neq_ij same]]] := boolP (injectiveb f); last first.
  by apply/negPn/eqP/(determinant_alternate neq_ij) => a; rewrite !mxE same.
rewrite /vandermonde -det_tr; apply/det0P => -[c c0 /rowP kernel].
have: rVpoly c != 0 by apply: contra_neq c0 => /(canRL rVpolyK)->; rewrite linear0.
move/(max_poly_roots (rs := [seq gamma ^+ f j | j : 'I_v])).
rewrite size_image card_ord ltnNge size_poly map_inj_uniq ?enum_uniq; last first.
  by move=> i j /(gamma_order (ltn_ord _) (ltn_ord _))/val_inj/f_inj.
move=> absurd; suff: false by []; apply: absurd => //; apply/allP => _ /imageP[j _ ->].
apply/eqP; move: (kernel j); rewrite !mxE (horner_coef_wide _ (size_poly _ _)); apply: etrans.
by apply: eq_bigr => a _; rewrite !mxE coef_rVpoly_ord exprAC.
Qed.

Let term v X (f : {ffun 'I_v -> 'I_m}) := (\prod_(j < v) X`_j 0 (f j)) * vandermonde f.

Let wronskianE v X : wronskian v X = \sum_(f : {ffun 'I_v -> 'I_m}) term X f *: 'X^(\sum_j f j).
Proof.
under [RHS]eq_bigr do rewrite /term mulr_sumr scaler_suml.
rewrite exchange_big; apply: eq_bigr => s _ /=.
under eq_bigr do rewrite mxE (dilateE _ (size_poly _ _)) poly_def.
rewrite bigA_distr_bigA mulr_sumr; apply: eq_bigr => f _ /=.
rewrite scaler_prod prodrXr big_split /= mulrCA -[in RHS]scalerA mulr_sign scaler_sign.
by congr (if _ then - (_ * _ *: _) else _ * _ *: _); apply: eq_bigr => j _;
  rewrite ?mxE ?coef_rVpoly_ord.
Qed.

Let wronskian_low v X : 'X^('C(v, 2)) %| wronskian v X.
Proof.
rewrite wronskianE; apply: (big_ind (fun q => _ %| q)) => [|q q'|f _];
  [exact: dvdp0 | exact: dvdp_add |].
have [zero|] := eqVneq (vandermonde f) 0; first by rewrite /term zero mulr0 scale0r dvdp0.
rewrite vandermonde_neq0 => /injectiveP f_inj; rewrite -mul_polyC dvdp_mull // dvdp_exp2l //.
exact: sum_distinct (inj_comp val_inj f_inj).
Qed.

Let wronskian_high v X : (size (wronskian v X) <= (v * m.-1 - 'C(v, 2)).+1)%N.
Proof.
rewrite wronskianE; apply: leq_trans (size_sum _ _ _) _; apply/bigmax_leqP => f _.
have [zero|] := eqVneq (vandermonde f) 0; first by rewrite /term zero mulr0 scale0r size_poly0.
rewrite vandermonde_neq0 => /injectiveP f_inj; apply: leq_trans (size_scale_leq _ _) _.
have := sum_distinct (inj_comp val_inj (inj_comp rev_ord_inj f_inj)).
have <- : (\sum_j f j + \sum_j rev_ord (f j) = v * m.-1)%N.
  rewrite -big_split -[v in RHS]card_ord -sum_nat_const; apply: eq_bigr => j _ /=.
  by have := ltn_ord (f j); move: (f j : nat); clear; lia.
by rewrite size_polyXn ltnS => le_C; rewrite -addnBA ?leq_addr.
Qed.

Let distinct_degrees n W : {in W, forall x, size (rVpoly x) <= n}%N ->
  exists X, [/\ size X = \dim W, {subset X <= W} & uniq (0%N :: [seq size (rVpoly x) | x <- X])].
Proof.
elim: n W => [|n IH] W sizes.
  exists [::]; split=> //; apply/esym/eqP; rewrite dimv_eq0 -vpick0 -(can_eq rVpolyK) linear0.
  by rewrite -size_poly_leq0 sizes ?memv_pick.
have top_linear : linear (fun x : 'rV[F]_m => (rVpoly x)`_n : F^o).
  by move=> c x y; rewrite linearP coefD coefZ.
pose top := linfun (Linear top_linear); have dim_W := limg_ker_dim top W.
have lower x : x \in (W :&: lker top)%VS -> (size (rVpoly x) <= n)%N.
  case/memv_capP => /sizes/leq_sizeP zero; rewrite memv_ker lfunE => /eqP top0.
  by apply/leq_sizeP => j; rewrite leq_eqVlt => /predU1P[<-|/zero].
have [X [size_X in_W uniq_X]] := IH _ lower.
have sub_W : {subset X <= W} by move=> x /in_W/memv_capP[].
have [image0|image_neq0] := eqVneq (top @: W)%VS 0%VS.
  by exists X; rewrite -dim_W image0 dimv0 addn0.
have /memv_imgP[x Wx xE] := memv_pick (top @: W); exists (x :: X).
have size_x : size (rVpoly x) = n.+1.
  apply/anti_leq; rewrite sizes //= ltnNge; apply: contra image_neq0 => /(nth_default 0).
  by rewrite -vpick0 xE lfunE => /eqP.
split=> [|y /predU1P[->|/sub_W]|] //.
  rewrite -dim_W /= size_X -addn1; congr (_ + _)%N; apply/anti_leq.
  by rewrite lt0n dimv_eq0 image_neq0 (leq_trans (dimvS (subvf _))) ?dimvf.
move: uniq_X; rewrite /= size_x inE /= => /andP[-> ->]; rewrite andbT.
by apply/mapP => -[y /in_W/lower + size_y]; rewrite -size_y ltnn.
Qed.

(* With distinct degrees, one term alone reaches their sum. *)
Let wronskian_neq0 W : wronskian (\dim W) (vbasis W) != 0.
Proof.
have [X [size_X in_W /andP[nonzero uniq_X]]] := @distinct_degrees m W (fun x _ => size_poly _ _).
suff: wronskian (\dim W) X != 0.
  apply: contra_neq => zero; apply/dvd0pP; rewrite -zero wronskian_span ?size_tuple //.
  by rewrite (span_basis (vbasisP W)).
rewrite -size_X; set v := size X; pose degree (j : 'I_v) := (size (rVpoly X`_j)).-1.
have size_j (j : 'I_v) : size (rVpoly X`_j) = (degree j).+1.
  rewrite prednK // lt0n; apply: contraNneq nonzero => zero.
  by apply/mapP; exists X`_j; rewrite ?mem_nth.
have lt_m j : (degree j < m)%N by rewrite -size_j size_poly.
pose top := [ffun j => Ordinal (lt_m j)]; have top_neq0 : term X top != 0.
  rewrite mulf_neq0 ?vandermonde_neq0 //.
    apply/prodf_neq0 => j _; rewrite -coef_rVpoly_ord ffunE -lead_coefE lead_coef_eq0.
    by rewrite -size_poly_eq0 size_j.
  apply/injectiveP => i j; rewrite !ffunE => -[same]; apply/val_inj/eqP.
  by rewrite -(nth_uniq 0%N _ _ uniq_X) ?size_map ?ltn_ord // !(nth_map 0) ?ltn_ord // !size_j same.
apply: contra_neq top_neq0 => /polyP/(_ (\sum_j top j)%N); rewrite coef0 => <-.
rewrite wronskianE coef_sum (bigD1 top) //= coefZ coefXn eqxx mulr1 big1 ?addr0 // => f neq_f.
apply: contraNeq neq_f; rewrite coefZ coefXn !mulf_eq0 !negb_or -andbA.
case/and3P=> /prodf_neq0 entries _; case: (altP (@eqP _ (\sum_j top j)%N _)) => [same _|];
  rewrite ?eqxx //.
have le_f j : true -> (f j <= top j ?= iff (f j == top j))%N.
  move=> _; apply: leqif_eq; rewrite ffunE /= -ltnS -size_j ltnNge.
  by apply: contra (entries j isT) => /(nth_default 0); rewrite coef_rVpoly_ord => ->.
have [_] := leqif_sum le_f; rewrite same eqxx => /esym/forallP agree.
by apply/eqP/ffunP => j; apply/eqP/agree.
Qed.

(** * The design *)

Variables (count t r : nat) (seed : 'I_count -> {poly F}).

Definition design_factor i j := scaled_roots (gamma ^+ j) (seed i).

(* G_i *)
Definition vanishing i := \prod_(j < t) design_factor i j.

(* What the library's search ensures of its choice. *)
Record design_points : Prop := DesignPoints {
  gamma_nonzero : gamma != 0;
  seed_irreducible : forall i, irreducible_poly (seed i);
  seed_shape : forall i, [/\ seed i \is monic, size (seed i) = r.+1 & (seed i)`_0 != 0];
  factors_distinct : injective (fun p : 'I_count * 'I_t => design_factor p.1 p.2)
}.

Hypothesis valid : design_points.

Let power_neq0 j : gamma ^+ j != 0 := expf_neq0 j (gamma_nonzero valid).

Let size_factor i j : size (design_factor i j) = r.+1.
Proof. by rewrite size_scaled_roots //; case: (seed_shape valid i). Qed.

Let factor_monic i j : design_factor i j \is monic.
Proof. by rewrite scaled_roots_monic //; case: (seed_shape valid i). Qed.

Let size_product (I : finType) (f : I -> {poly F}) :
  (forall i, f i != 0) -> size (\prod_i f i) = (\sum_i (size (f i)).-1).+1.
Proof.
move=> nonzero; elim/big_rec2: _ => [|i n p _ size_p]; first exact: size_poly1.
by rewrite size_mul // -?size_poly_eq0 size_p // addnS /= -addSn -polySpred.
Qed.

Lemma size_vanishing i : size (vanishing i) = (r * t).+1.
Proof.
rewrite size_product => [|j]; last exact: monic_neq0.
by under eq_bigr do rewrite size_factor; rewrite sum_nat_const card_ord mulnC.
Qed.

Let factors_coprime (p p' : 'I_count * 'I_t) :
  p' != p -> coprimep (design_factor p.1 p.2) (design_factor p'.1 p'.2).
Proof.
have irreducible i j := scaled_roots_irreducible (power_neq0 j) (seed_irreducible valid i).
apply: contraR => common; apply/eqP/(factors_distinct valid)/eqP; rewrite -eqp_monic //.
apply: eqp_trans ((irreducible p.1 p.2).2 _ common (dvdp_gcdl _ _)).
by rewrite eqp_sym; apply: (irreducible p'.1 p'.2).2 common (dvdp_gcdr _ _).
Qed.

Variables (W : {vspace 'rV[F]_m}) (U : 'I_count -> {vspace 'rV[F]_m}).
Hypothesis U_in_W : forall i, (U i <= W)%VS.
Hypothesis U_multiples : forall i, {in U i, forall x, vanishing i %| rVpoly x}.
Local Notation v := (\dim W).

Let root_count : (0 < v <= t -> (\sum_i \dim (U i)) * (r * (t - v + 1)) <= v * (m - v))%N.
Proof.
move=> v_range; have le_t : (t - v + 1 <= t)%N by move: v v_range; clear; lia.
pose f (p : 'I_count * 'I_(t - v + 1)) := design_factor p.1 p.2 ^+ \dim (U p.1).
have f_neq0 p : f p != 0 by rewrite expf_neq0 ?monic_neq0.
have : 'X^('C(v, 2)) * \prod_p f p %| wronskian v (vbasis W).
  rewrite Gauss_dvdp ?wronskian_low /=; last first.
    apply/coprimep_expl/coprimep_prod => p _; rewrite coprimep_expr // coprimep_sym coprimepX.
    rewrite rootE horner_coef0 coefZ coef_dilate mulr1 mulf_neq0 ?expf_neq0 ?(gamma_nonzero valid)
      //.
    by case: (seed_shape valid p.1).
  apply: coprime_divisors => [[i j] [i' j'] differ|[i j]].
    exact/coprimep_expl/coprimep_expr/(@factors_coprime (i, widen_ord le_t j) (i',
      widen_ord le_t j')).
  apply: wronskian_multiplicity => //= x a /U_multiples multiple lt_a.
  have lt_t : (a + j < t)%N by move: (j : nat) (ltn_ord j); move: v v_range lt_a; clear; lia.
  rewrite scaled_roots_dvdp // dilateM -exprD -scaled_roots_dvdp //; apply: dvdp_trans multiple.
  by rewrite /vanishing (bigD1 (Ordinal lt_t)) // dvdp_mulIl.
move/(dvdp_leq (wronskian_neq0 W))/leq_trans/(_ (wronskian_high _ _)).
rewrite size_monicM ?monicXn -?size_poly_eq0 ?size_product // size_polyXn addnS addSn succnK ltnS.
under eq_bigr do rewrite size_exp size_factor.
have -> : (\sum_(p : 'I_count * 'I_(t - v + 1)) r * \dim (U p.1) =
    (\sum_i \dim (U i)) * (r * (t - v + 1)))%N.
  rewrite -(pair_bigA _ (fun i _ => r * \dim (U i))%N) big_distrl; apply: eq_bigr => i _ /=.
  by rewrite sum_nat_const card_ord mulnC -mulnA mulnCA.
have: (2 * 'C(v, 2) = v * v.-1)%N by rewrite -mul_bin_diag bin1.
have -> : (m - v = m.-1 - v.-1)%N by move: v v_range; clear; lia.
by rewrite [(v * (_ - _))%N]mulnBr => <-; move: (_ * (r * _))%N (v * _)%N 'C(_, _); clear; lia.
Qed.

Lemma wronskian_design v' : (0 < r)%N -> (t < m)%N -> (v <= v')%N ->
  (\sum_i \dim (U i) <= wronskian_bound m t r count v')%N.
Proof.
move=> r_gt0 lt_m le_v; have plain : (\sum_i \dim (U i) <= count * v)%N.
  by rewrite -[count in (count * _)%N]card_ord -sum_nat_const leq_sum // => i _; apply: dimvS.
have := leq_trans plain (leq_mul (leqnn count) le_v); rewrite /wronskian_bound.
case: ltnP => // le_t; rewrite leq_min leq_divRL ?muln_gt0 ?r_gt0 ?addn1 // => -> /=.
have [v0|v_gt0] := posnP v; first by move: plain; rewrite v0 muln0 leqn0 => /eqP->.
have := root_count; rewrite v_gt0 (leq_trans le_v le_t) addn1 !mulnA => /(_ isT).
move: (_ * r)%N v le_v => x u le_u bound; rewrite -(leq_pmul2r (ltn0Sn (t - u))) mulnAC.
apply: leq_trans (leq_mul bound (leqnn _)) _; rewrite -!mulnA leq_mul //.
have [a [b [c [-> -> -> ->]]]] : exists a b c,
    [/\ m - u = a + b + c + 1, m - v' = b + c + 1, t - u = a + b & t - v' = b]%N.
  by exists (v' - u)%N, (t - v')%N, (m - t.+1)%N; move: lt_m le_t le_u; clear; split; lia.
by clear; nia.
Qed.
End Wronskian.

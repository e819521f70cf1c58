(* That the design of Theorem 3.8 has enough subspaces.

   For r = 1 the seeds are explicit.  For any r they are minimal polynomials of
   elements of F_(q^r), taken one by one while any element is still free. *)
From mathcomp Require Import all_ssreflect all_fingroup all_algebra cyclic.
From mathcomp Require Import falgebra fieldext separable galois finfield zify.
From SumRank Require Import Periodic Wronskian.
Set Implicit Arguments.
Unset Strict Implicit.
Import GRing.Theory.

(* There are (q - 1) / t subspaces for r = 1, and about q^r / 2rt for any r. *)
Definition enough_subspaces q t r count :=
  (r == 1) && (count * t < q) || (r * t * (2 * count + q ^ r./2) <= q ^ r).

Local Open Scope ring_scope.

(* For r = 1 the library's seeds are X - gamma^(i t). *)
Lemma linear_design_points (F : fieldType) (gamma : F) count t :
  gamma != 0 -> order_at_least gamma (count * t) ->
  design_points gamma t 1 (fun i : 'I_count => 'X - (gamma ^+ (i * t))%:P).
Proof.
move=> gamma0 order; split=> // [i|i|[i j] [i' j']]; first exact: irredp_XsubC.
  by rewrite monicXsubC size_XsubC coefB coefX coefC sub0r oppr_eq0 expf_neq0.
have index (x : 'I_count) (y : 'I_t) : (x * t + y < count * t)%N.
  by rewrite (leq_trans _ (leq_mul (ltn_ord x) (leqnn t))) // mulSnr ltn_add2l.
move/polyP/(_ 0%N); rewrite !coefZ !coef_dilate !size_XsubC !coefB !coefX !coefC /= !sub0r !mulr1.
rewrite !mulrN !expr1 -!exprD ![(_ + _ * t)%N]addnC =>
  /oppr_inj/(order _ _ (index i j) (index i' j')).
move/(congr1 (edivn^~ t)); rewrite !edivn_eq // => -[same_i same_j].
by congr (_, _); apply: val_inj.
Qed.

Section FiniteField.
Variable F : finFieldType.
Local Notation q := #|F|.

Lemma primitive_exists : exists gamma : F, q.-1.-primitive_root gamma.
Proof.
have q1_gt0 : (0 < q.-1)%N by rewrite -subn1 subn_gt0 finRing_gt1.
have [|||gamma _] := hasP (@has_prim_root F q.-1 (enum (predC1 0)) q1_gt0 _ _ _);
  last by exists gamma.
- apply/allP => x; rewrite mem_enum unity_rootE => x0; apply/eqP/(mulfI x0).
  by rewrite -exprS (ltn_predK (finRing_gt1 F)) expf_card mulr1.
- exact: enum_uniq.
by rewrite -cardE cardC1.
Qed.

Lemma large_order_exists n : (n < q)%N ->
  exists2 gamma : F, gamma != 0 & order_at_least gamma n.
Proof.
move=> lt_n; have [gamma primitive] := primitive_exists; exists gamma => [|i j lt_i lt_j /eqP].
  have := oner_neq0 F; rewrite -(prim_expr_order primitive) expf_eq0.
  by rewrite (prim_order_gt0 primitive).
have le_n : (n <= q.-1)%N by rewrite -ltnS (ltn_predK lt_n).
by rewrite (eq_prim_root_expr primitive) !modn_small ?(leq_trans _ le_n) // => /eqP.
Qed.

Lemma frobenius_generator (L : splittingFieldType F) : exists alpha : gal_of {:L},
  [/\ 'Gal({:L} / 1)%g = <[alpha]>%g, #[alpha]%g = \dim {:L}
    & forall j x, (alpha ^+ j)%g x = x ^+ (q ^ j)].
Proof.
have [alpha /eqP generates alphaE] := finField_galois_generator (sub1v {:L}%AS).
exists alpha; split=> // [|j x].
  by rewrite /order -generates -galois_dim ?finField_galois ?sub1v // dimv1 divn1.
elim: j => [|j IH]; first by rewrite gal_id.
by rewrite expgSr galM ?memvf // IH alphaE ?memvf // dimv1 expn1 -exprM expnSr.
Qed.

Lemma extension_exists d : (0 < d)%N -> exists L : splittingFieldType F, \dim {:L} = d.
Proof.
move=> d_gt0; have q_gt1 := finRing_gt1 F; have Q_gt1 : (1 < q ^ d)%N by rewrite (ltn_exp2l 0).
have size_P (R : ringType) : size ('X^(q ^ d) - 'X : {poly R}) = (q ^ d).+1.
  by rewrite size_addl size_polyXn // size_opp size_polyX.
have [|L [roots]] := @FinSplittingFieldFor F ('X^(q ^ d) - 'X);
  first by rewrite -size_poly_eq0 size_P.
rewrite rmorphB /= map_polyXn map_polyX => splits generated; exists L; apply/anti_leq/andP; split.
  have [alpha [_ <- alphaE]] := frobenius_generator L; rewrite dvdn_leq // order_dvdn.
  have fixed : ({:L} <= fixedField [set (alpha ^+ d)%g])%VS.
    rewrite -[X in (X <= _)%VS]generated; apply/Fadjoin_seqP; split=> [|x]; first exact: sub1v.
    rewrite -root_prod_XsubC -(eqp_root splits) rootE !hornerE hornerXn subr_eq0 => /eqP xE.
    by apply/fixedFieldP => [|_ /set1P->]; rewrite ?memvf ?alphaE.
  apply/gal_eqP => x Lx; rewrite gal_id.
  by apply: (fixedFieldP Lx (subvP fixed x Lx)); rewrite inE.
have [X [_ XL size_X]] := subspace_members {:L}.
rewrite -(leq_exp2l _ _ q_gt1) -size_X -ltnS -(size_P L) (eqp_size splits) size_prod_XsubC ltnS.
apply: uniq_leq_size => [|x _]; last by rewrite XL memvf.
rewrite -separable_prod_XsubC -(eqp_separable splits) /separable_poly derivB derivXn derivX.
rewrite -scaler_nat natrX -(rmorph_nat [rmorphism of in_alg L]).
have -> : q%:R = 0 :> F by rewrite -FinRing.zmodXgE -cardsT expg_cardG ?inE.
rewrite rmorph0 expr0n eqn0Ngt d_gt0 scale0r sub0r coprimep_sym.
by rewrite -scaleN1r coprimepZl ?coprime1p // oppr_eq0 oner_neq0.
Qed.

Section Greedy.
Variables (L : splittingFieldType F) (alpha : gal_of {:L}) (gamma : F) (t : nat).
Local Notation r := (\dim {:L}).
Hypotheses (generates : 'Gal({:L} / 1)%g = <[alpha]>%g) (order_alpha : #[alpha]%g = r).
Hypothesis alphaE : forall j x, (alpha ^+ j)%g x = x ^+ (q ^ j).
Hypotheses (gamma0 : gamma != 0) (t_gt0 : (0 < t)%N).

Let conjugate j x := (alpha ^+ j)%g x.
Let ratios := mkseq (fun i => gamma ^+ i) t ++ mkseq (fun i => gamma ^- i) t.

Let mem_ratios i j : (i < t)%N -> (j < t)%N -> gamma ^+ i / gamma ^+ j \in ratios.
Proof.
move=> lt_i lt_j; rewrite mem_cat; apply/orP; have [le_j|/ltnW le_i] := leqP j i; [left | right].
  apply/mapP; exists (i - j)%N; first by rewrite mem_iota (leq_ltn_trans (leq_subr _ _)).
  by rewrite exprB ?unitfE.
apply/mapP; exists (j - i)%N; first by rewrite mem_iota (leq_ltn_trans (leq_subr _ _)).
by rewrite exprB ?unitfE // invf_div.
Qed.

(* Conjugate j of b, times gamma^x, is b' times gamma^y. *)
Let meets b b' j x y :=
  [/\ j < r, x < t & y < t]%N /\ gamma ^+ x *: conjugate j b = gamma ^+ y *: b'.

Let meets_ratio b b' j x y : meets b b' j x y -> exists2 c, c \in ratios & b' = c *: conjugate j b.
Proof.
case=> -[_ lt_x lt_y] same; exists (gamma ^+ x / gamma ^+ y); first exact: mem_ratios.
by rewrite mulrC -scalerA same scalerK ?expf_neq0.
Qed.

Let meets_sym b b' j x y : meets b b' j x y -> meets b' b ((r - j) %% r) y x.
Proof.
case=> -[lt_j lt_x lt_y] same; split; first by rewrite ltn_pmod ?adim_gt0.
have scale i c v : conjugate i (c *: v) = c *: conjugate i v by apply: linearZ.
rewrite -scale -same scale /conjugate -galM ?memvf // -order_alpha expg_mod_order -expgD.
by rewrite subnKC ?expg_order ?gal_id // order_alpha ltnW.
Qed.

Let alone b := b != 0 /\ forall j x y, meets b b j x y -> j = 0%N.

Let fresh_element (taken : seq L) : (r * t * (2 * (size taken).+1 + q ^ r./2) <= q ^ r)%N ->
  exists2 b, alone b & forall b' j x y, b' \in taken -> ~ meets b' b j x y.
Proof.
move=> room; have q_gt1 := finRing_gt1 F.
pose near := [seq c *: y | c <- ratios, y <- [seq conjugate j b | j <- iota 0 r, b <- taken]].
pose pairs := [seq (j, c) | j <- iota 1 r./2, c <- ratios]; have [X [uniq_X _ size_X]] :=
  subspace_members {:L}.
pose stuck := flatten [seq [seq b <- X | b == p.2 *: conjugate p.1 b] | p <- pairs].
have few : (size stuck <= size pairs * q ^ r./2)%N.
  rewrite size_flatten sumnE !big_map -sum1_size big_distrl /= !big_seq leq_sum //.
  move=> _ /allpairsP[[j c] [+ _ ->]]; rewrite mem_iota add1n ltnS mul1n /= => /andP[j_gt0 le_j].
  have Q_gt1 : (1 < q ^ j)%N by rewrite (ltn_exp2l 0).
  pose P : {poly L} := c%:A *: 'X^(q ^ j) - 'X.
  apply: leq_trans (leq_pexp2l (ltnW q_gt1) le_j); rewrite -ltnS (@leq_trans (size P)) //;
    last first.
    rewrite (leq_trans (size_add _ _)) // geq_max size_opp size_polyX (ltnW (Q_gt1 : 2 < _.+1)%N).
    by rewrite (leq_trans (size_scale_leq _ _)) ?size_polyXn.
  rewrite max_poly_roots ?filter_uniq //.
    apply/eqP => /polyP/(_ 1%N)/eqP; rewrite coefB coefZ coefXn coefX coef0 (ltn_eqF Q_gt1).
    by rewrite mulr0 sub0r oppr_eq0 oner_eq0.
  apply/allP => b; rewrite mem_filter rootE hornerD hornerN hornerZ hornerXn hornerX.
  by rewrite subr_eq0 mulr_algl /conjugate alphaE eq_sym => /andP[].
have /allPn[b Xb] : ~~ all (mem (0 :: near ++ stuck)) X.
  apply/negP => /allP/(uniq_leq_size uniq_X); rewrite size_X /= size_cat; move: few.
  rewrite !size_allpairs size_cat !size_mkseq !size_iota.
  have := leq_mul (leq_addl (odd r) r./2.*2) (leqnn (t * q ^ r./2)); rewrite odd_double_half -mul2n.
  have: (0 < r * t)%N by rewrite muln_gt0 adim_gt0.
  move: room; move: (q ^ r./2)%N (q ^ r)%N => Q Q'; move: r./2 => half.
  by move: (size stuck) (size taken) r; clear; nia.
rewrite /= inE mem_cat !negb_or => /and3P[b0 /negP far /negP moves].
exists b => [|b' j x y in_taken /[dup] -[[lt_j _ _] _] /meets_ratio[c in_ratios bE]]; last first.
  by apply: far; rewrite bE allpairs_f // (allpairs_f conjugate) // mem_iota.
have high j x y : meets b b j x y -> (0 < j)%N -> (r./2 < j)%N.
  case/meets_ratio => c in_ratios bE j_gt0; rewrite ltnNge; apply/negP => le_j; apply: moves.
  apply/flatten_mapP; exists (j, c); first by rewrite allpairs_f // mem_iota j_gt0.
  by rewrite mem_filter /= -bE eqxx.
split=> // j x y meet; have [[lt_j _ _] _] := meet; have := high _ _ _ meet.
case: (posnP j) => // j_gt0; have := high _ _ _ (meets_sym meet).
by rewrite modn_small -?divn2; move: r lt_j j_gt0; clear; lia.
Qed.

Let elements_apart count : (r * t * (2 * count + q ^ r./2) <= q ^ r)%N ->
  exists X : seq L, [/\ size X = count, uniq X, {in X, forall b, alone b}
    & {in X &, forall b b', forall j x y, meets b b' j x y -> b = b'}].
Proof.
elim: count => [|count IH] room; first by exists [::].
have [|X [size_X uniq_X each apart]] := IH.
  by apply: leq_trans room; rewrite leq_mul // leq_add2r leq_mul.
have [|b alone_b new] := @fresh_element X; first by rewrite size_X.
exists (b :: X); split=> [||b' /predU1P[->|/each]|b1 b2] //=; first by rewrite size_X.
  rewrite uniq_X andbT; apply/negP => /(new _ 0%N 0%N 0%N); apply.
  by rewrite /meets /conjugate gal_id adim_gt0.
case/predU1P=> [->|X1] /predU1P[->|X2] // j x y; last exact: apart.
  by move/meets_sym/(new _ _ _ _ X2).
by move/(new _ _ _ _ X1).
Qed.

Let root_conjugate b b' : root (minPoly 1 b) b' -> exists2 j, (j < r)%N & conjugate j b = b'.
Proof.
have /and3P[sub _ normal] := finField_galois (sub1v {:L}%AS).
case/(normalField_root_minPoly sub normal (memvf b)) => x;
  rewrite generates => /cyclePmin[j lt_j ->].
by exists j; rewrite -?order_alpha.
Qed.

Let full_degree b : alone b -> size (minPoly 1 b) = r.+1.
Proof.
case=> _ only; rewrite size_minPoly adjoin_degreeE dimv1 divn1; congr _.+1; apply/anti_leq.
rewrite dimvS ?subvf //= leqNgt; apply/negP => lt_r; have := adim_gt0 <<1; b>>%AS.
rewrite (only (\dim <<1; b>>) 0%N 0%N) //; split=> //; congr (_ *: _); apply/eqP.
by rewrite /conjugate alphaE -(Fermat's_little_theorem <<1; b>>%AS) memv_adjoin.
Qed.

Let root_scaled c p (y : L) : c != 0 ->
  root (map_poly (in_alg L) (scaled_roots c p)) y = root (map_poly (in_alg L) p) (c^-1 *: y).
Proof.
move=> c0; rewrite map_polyZ rootZ ?fmorph_eq0 ?expf_neq0 // map_comp_poly root_comp.
by rewrite map_polyZ map_polyX hornerZ hornerX mulr_algl.
Qed.

Lemma seeds_exist count : order_at_least gamma t ->
  (r * t * (2 * count + q ^ r./2) <= q ^ r)%N ->
  exists seed : 'I_count -> {poly F}, design_points gamma t r seed.
Proof.
move=> order /elements_apart[X [size_X uniq_X each apart]].
have in_X (i : 'I_count) : X`_i \in X by rewrite mem_nth ?size_X.
have /fin_all_exists[seed seedE] (i : 'I_count) : exists p, minPoly 1 X`_i = map_poly (in_alg L) p.
  exact/polyOver1P/minPolyOver.
have size_seed i : size (seed i) = r.+1.
  by rewrite -(full_degree (each _ (in_X i))) seedE size_map_poly.
exists seed; split=> // [i|i|[i x] [i' y] /= same].
- split=> [|p size_p]; first by rewrite size_seed ltnS adim_gt0.
  rewrite -(dvdp_map [rmorphism of in_alg L]) -(eqp_map [rmorphism of in_alg L]) -seedE.
  move/minPoly_irr; rewrite -size_poly_eq1 size_map_poly (negPf size_p) orbF; apply.
  by apply/polyOver1P; exists p.
- split=> //; first by rewrite -(map_monic [rmorphism of in_alg L]) -seedE monic_minPoly.
  apply: contra (each _ (in_X i)).1 => /eqP zero; have [|j _ /eqP] := @root_conjugate X`_i 0.
    by rewrite seedE rootE horner_coef0 coef_map zero /= scale0r.
  by rewrite fmorph_eq0.
have power0 j : gamma ^+ j != 0 := expf_neq0 j gamma0.
have : root (map_poly (in_alg L) (design_factor gamma seed i x)) (gamma ^+ x *: X`_i).
  by rewrite root_scaled // scalerK // -seedE root_minPoly.
rewrite same root_scaled // -seedE => /root_conjugate[j lt_j jE].
have meet : meets X`_i' X`_i j y x by split; rewrite ?ltn_ord // jE scalerKV.
have /eqP := apart _ _ (in_X i') (in_X i) _ _ _ meet;
  rewrite nth_uniq ?size_X // val_eqE => /eqP iE.
have [b0 only] := each _ (in_X i); rewrite iE in meet *; congr (_, _); apply/val_inj/order;
  rewrite ?inE ?ltn_ord //.
move/eqP: meet.2; rewrite (only _ _ _ meet) /conjugate gal_id -subr_eq0 -scalerBl scaler_eq0.
by rewrite (negPf b0) orbF subr_eq0 => /eqP.
Qed.
End Greedy.

(* Theorem 3.8, the number of subspaces.  The library takes the first admissible gamma. *)
Theorem design_exists m t r count :
  (0 < t)%N -> (0 < r)%N -> (r * t < m < q)%N -> enough_subspaces q t r count ->
  let admissible gamma := gamma != 0 /\ order_at_least gamma (minn q.-1 (maxn m (count * t))) in
  (exists gamma : F, admissible gamma) /\ forall gamma, admissible gamma ->
    order_at_least gamma m /\ exists seed : 'I_count -> {poly F}, design_points gamma t r seed.
Proof.
move=> t_gt0 r_gt0 /andP[lt_m lt_q] enough admissible; split=> [|gamma [gamma0 order]].
  have [|gamma] := @large_order_exists (minn q.-1 (maxn m (count * t))); last by exists gamma.
  by move: q lt_q; clear; lia.
have lower n : (n < q -> n <= maxn m (count * t) -> order_at_least gamma n)%N.
  move=> lt_n le_n; apply: sub_in2 order => i; rewrite !inE.
  by move: q (count * t)%N lt_n le_n; clear; lia.
split; first by apply: lower; rewrite ?leq_maxl.
case/orP: enough => [/andP[/eqP-> small]|room].
  by eexists; apply/linear_design_points/lower; rewrite ?leq_maxr.
have lt_t : (t < m)%N := leq_ltn_trans (leq_pmull t r_gt0) lt_m.
have order_t : order_at_least gamma t by apply: lower; rewrite ?(ltn_trans lt_t) // leq_max ltnW.
have [L dim_L] := extension_exists r_gt0.
have [alpha [generates order_alpha alphaE]] := frobenius_generator L.
by rewrite -dim_L in room *; apply: (seeds_exist generates).
Qed.
End FiniteField.

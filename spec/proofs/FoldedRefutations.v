(* Printed claims of section 4 that are false, stated as in Refutations.v. *)
From mathcomp Require Import all_ssreflect all_algebra falgebra fieldext finfield zify.
From SumRank Require Import SkewPolynomials Radius Metric Interpolation FlrsDecoding FiniteFields.
From SumRank Require Import F256 F81 Instances Distance Evasive Computed Refutations.
Set Implicit Arguments.
Unset Strict Implicit.
Import GRing.Theory.
Local Open Scope ring_scope.

Section Setting.
Variables (K : finFieldType) (L : fieldExtType K) (sigma : {rmorphism L -> L}).

Definition primitive (gamma : L) := (#|K| ^ \dim {:L}).-1.-primitive_root gamma.

(* Definition 4.1 with both of its repairs, and a choice of s. *)
Definition folded_code l (a : 'I_l -> L) gamma lambda eta k s :=
  [/\ distinct_classes sigma {:L}%AS a, primitive gamma, (eta * lambda <= \dim {:L})%N,
      (1 <= k <= l * eta)%N & (1 <= s <= lambda)%N].

Definition errors l (a : 'I_l -> L) gamma lambda eta f y : rat :=
  (folded_distance lambda eta (flrs_encode sigma a gamma f) y)%:R.

Lemma primitive_by_powers gamma n : (#|K| ^ \dim {:L})%N = n.+2 ->
  all (fun i => (gamma ^+ i.+1 == 1) == (i == n)) (iota 0 n.+1) -> primitive gamma.
Proof.
rewrite /primitive => -> /allP powers; apply/andP; split=> //; apply/forallP => i.
by rewrite unity_rootE; apply: powers; rewrite mem_iota /=.
Qed.

(* Two columns, of which one is zero or both are equal. *)
Lemma one_error lambda (x y : 'I_1 -> nat -> L) (e : nat -> L) (u v : bool) :
  (forall j, x ord0 j - y ord0 j = e j) -> u || v ->
  all (fun t => e t *+ u == e (lambda + t)%N *+ v) (iota 0 lambda) ->
  (folded_distance lambda 2 x y <= 1)%N.
Proof.
move=> error some /allP related; rewrite /folded_distance /folded_weight big_ord1.
set c := column _ _; have: c 0%N *+ u = c 1%N *+ v.
  apply/ffunP => t; rewrite !ffunMnE !ffunE mul1n !error.
  by apply/eqP/(related t); rewrite mem_iota leq0n ltn_ord.
move=> same; apply: leq_trans (@rank_leq _ _ _ _ <[c u]> _) _; last by rewrite dim_vline leq_b1.
case: u v some same {related} => [] [] // _; rewrite ?mulr1n ?mulr0n => same [|[|//]] _;
  by rewrite ?memv_line // ?same ?memv_line ?mem0v // -same mem0v.
Qed.
End Setting.

Lemma z_primitive : primitive z.
Proof. by apply: (@primitive_by_powers _ _ _ 79); [rewrite dim_F81 card_Fp | vm_compute]. Qed.

(* Definition 4.1 gives an injective encoder, with no bound on eta lambda. *)
Definition printed_4_1 := in_every_extension (fun K L sigma =>
  forall l (a : 'I_l -> L) gamma lambda eta k (f : {poly L}),
  distinct_classes sigma {:L}%AS a -> primitive gamma -> (1 <= lambda)%N -> (1 <= k <= l * eta)%N ->
  (size f <= k)%N -> (forall i j, (j < eta * lambda)%N -> flrs_encode sigma a gamma f i j = 0) -> f = 0).

Theorem printed_4_1_false : ~ printed_4_1.
Proof.
move=> /(_ _ _ _ sigma_frobenius _ _ _ 1%N 5%N 5%N ('X^4 - 1) (one_class _) z_primitive isT isT) injective.
suff /eqP : 'X^4 - 1 = 0 :> {poly F81} by rewrite -size_poly_eq0 size_Xn_sub_1.
apply: injective => [|i j _]; first by rewrite size_Xn_sub_1.
by rewrite /flrs_encode evaluate_Xn_sub_1; apply/eqP; move: (z ^+ j); apply: by_exhaustion; vm_compute.
Qed.

(** * The radius *)

(* One block with lambda = k = s = 1 and eta = 2, where the printed radius is exactly 1. *)
Lemma short_code : folded_code sigma (fun _ : 'I_1 => 1) z 1 2 1 1.
Proof. by split=> //; [apply: one_class | apply: z_primitive | rewrite dim_F81]. Qed.

Lemma midpoint (f g : {poly F81}) : exists y,
  {in [:: f; g], forall h, errors sigma (fun _ : 'I_1 => 1) z 1 2 h y <= flrs_printed_radius 2 1 1 1}.
Proof.
exists (fun i j => flrs_encode sigma (fun=> 1) z (if j is 0%N then f else g) i j) => h.
have -> : flrs_printed_radius 2 1 1 1 = 1%:R by apply/eqP.
rewrite Num.Theory.ler_nat !inE => /orP[] /eqP->.
  by apply: (one_error (u := true) (v := false) (fun=> erefl) isT); rewrite /all /iota subrr eqxx.
by apply: (one_error (u := false) (v := true) (fun=> erefl) isT); rewrite /all /iota subrr eqxx.
Qed.

(* Lemma 4.4, even if Q may be chosen: the key equation holds up to and including the radius. *)
Definition printed_4_4 := in_every_extension (fun K L sigma =>
  forall l (a : 'I_l -> L) gamma lambda eta k s y, folded_code sigma a gamma lambda eta k s ->
  exists2 Q, nonzero s Q & forall f : {poly L}, (size f <= k)%N ->
    errors sigma a gamma lambda eta f y <= flrs_printed_radius (l * eta) k lambda s ->
    flrs_key_polynomial sigma gamma s Q f = 0).

Theorem printed_4_4_false : ~ printed_4_4.
Proof.
have [y close] := midpoint 0%:P 1%:P.
move=> /(_ _ _ _ sigma_frobenius _ _ _ _ _ _ _ y short_code)[Q Q_nonzero key].
have solves c : c%:P \in [:: 0%:P; 1%:P] -> Q 0%N + skew_mul sigma (Q 1%N) c%:P = 0.
  move/close/(key _ (size_polyC_leq1 _)); rewrite /flrs_key_polynomial /substitute big_ord1.
  by rewrite skew_mulCl alg_polyC.
have := solves 0 (mem_head _ _); rewrite skew_mul0r addr0 => Q0.
have := solves 1 (mem_last _ [:: _]); have [_ _ [_ ->] _ _] := skew_ring sigma (Q 1%N) 0 0 0.
by rewrite Q0 add0r => Q1; case: Q_nonzero => -[|[|//]] _ /eqP.
Qed.

(* Theorem 4.8, for epsilon = u / v: some subcode of rate (1 - epsilon) k / N has lists of
   at most (d / epsilon)^d, up to and including the radius. *)
Definition printed_4_8 := in_every_extension (fun K L sigma =>
  forall l (a : 'I_l -> L) gamma lambda eta k s u v,
  folded_code sigma a gamma lambda eta k s -> (0 < u < v)%N ->
  let d := dimension_bound k (\dim {:L}) s in
  let close y f := errors sigma a gamma lambda eta f y <= flrs_printed_radius (l * eta) k lambda s in
  exists C : seq {poly L}, [/\ uniq C, all (fun f : {poly L} => size f <= k) C,
    (#|K| ^ \dim {:L}) ^ ((v - u) * k) <= size C ^ v
    & forall y, count (close y) C * u ^ d <= (d * v) ^ d]%N).

Theorem printed_4_8_false : ~ printed_4_8.
Proof.
move=> /(_ _ _ _ sigma_frobenius _ _ _ _ _ _ _ 1%N 2%N short_code isT)[C []].
rewrite dim_F81 card_Fp //; case: C => [|f [|g C]] // _ _ _.
have [y close] := midpoint f g; move/(_ y).
by rewrite -cat1s -(cat1s g) !count_cat /count !close ?(mem_head, mem_last f [:: g]) // muln1.
Qed.

(** * The coordinates *)

(* Lemma 4.5: the solutions are affine over L, so they hold the line through any two. *)
Definition printed_4_5 := in_every_extension (fun K L sigma =>
  forall gamma s Q c (f g : {poly L}), primitive gamma -> nonzero s Q ->
  let solves f := flrs_key_polynomial sigma gamma s Q f = 0 in
  solves f -> solves g -> solves (g + c *: (f - g))).

Theorem printed_4_5_false : ~ printed_4_5.
Proof.
pose Q := nth 0 [:: 0; Poly (as_elements [:: 76; 75]%N); Poly (as_elements [:: 77; 1]%N)].
have scaledE (x y : F81) u :
    skew_mul sigma (Poly [:: x; y]) (z ^+ u)%:P = Poly [:: x * z ^+ u; y * sigma (z ^+ u)].
  by apply/polyP => -[|[|r]]; rewrite coef_skew_mulC !coef_Poly // ![_`_ _]nth_default ?mul0r.
move=> /(_ _ _ _ sigma_frobenius z 2%N Q z (Poly [:: 1; 1]) 0 z_primitive) line.
suff /eqP : flrs_key_polynomial sigma z 2 Q (0 + z *: (Poly [:: 1; 1] - 0)) = 0.
  by rewrite add0r subr0 scale_Poly (two_terms (scaledE _ _ _) (scaledE _ _ _)); vm_compute.
apply: line; first by exists 1%N; rewrite // Poly_eq0.
  by apply/eqP; rewrite (two_terms (scaledE _ _ _) (scaledE _ _ _)); vm_compute.
by rewrite /flrs_key_polynomial /substitute add0r big1 // => u _; rewrite skew_mul0l skew_mul0r.
Qed.

(* The stored witness: three messages (c, c^2) at distance 1 of one word, where the radius is 10/9. *)
Local Notation generator := (of_number 2 : F256).

Definition received (i : 'I_1) j : F256 := of_number (nth 0 [:: 0; 0; 0; 0; 13; 84; 141; 147] j)%N.

Definition on_parabola (c : F256) : 'rV[F256]_2 := \row_i c ^+ i.+1.

Definition three_points : seq F256 := map of_number [:: 0; 1; 115]%N.

Lemma square_frobenius : is_frobenius square.
Proof. by move=> x; rewrite card_Fp. Qed.

Lemma long_code : folded_code square (fun _ : 'I_1 => 1) generator 4 2 2 2.
Proof.
split=> //; [exact: one_class | | by rewrite dim_F256].
by apply: (@primitive_by_powers _ _ _ 254); [rewrite dim_F256 card_Fp | vm_compute].
Qed.

Lemma three_close : {in map on_parabola three_points, forall f,
  errors square (fun=> 1) generator 4 2 (rVpoly f) received < flrs_printed_radius 2 2 4 2}.
Proof.
move=> _ /mapP[c listed ->]; rewrite -flrs_radiusP // /flrs_encode.
have -> : rVpoly (on_parabola c) = Poly [:: c; c ^+ 2].
  apply/polyP => r; rewrite coef_Poly coef_rVpoly.
  by case: insubP => [[[|[|//]] ?] _ <-|]; rewrite ?mxE // -leqNgt => /(@nth_default _ 0 [:: _; _])->.
pose e j := evaluate_list square [:: c; c ^+ 2] (generator ^+ j) 1 - received ord0 j.
apply: (one_error (e := e) (u := c != 1) (v := c != 0)) => [j||]; first by rewrite -evaluate_listE.
  by move: c listed {e}; apply/allP; vm_compute.
by rewrite {}/e; move: c listed; apply/allP; vm_compute.
Qed.

Lemma three_distinct : uniq (map on_parabola three_points).
Proof. by rewrite map_inj_uniq; [vm_compute | move=> c c' /rowP/(_ ord0); rewrite !mxE]. Qed.

Definition parabola (F : fieldType) (x : 'rV[F]_2) := x 0 ord_max == x 0 ord0 ^+ 2.

Lemma parabola_evasive (F : fieldType) : evasive (@parabola F) 1 2.
Proof.
move=> x0 W xs dim_W distinct members; pose v := vpick W.
have line : W = <[v]>%VS.
  apply/esym/eqP; rewrite eqEdim -memvE memv_pick dim_vline vpick0.
  by case: eqP => // ->; rewrite dimv0.
case: xs distinct members => [|x [|y [|y' xs]]] //; rewrite /= !inE !negb_or.
move=> /and3P[/and3P[xy xy' _] /andP[yy' _] _] members; case/eqP: yy'.
have [/eqP on_x in_x] := members x (mem_head _ _).
(* Another point of the line lies on the parabola for one slope only. *)
have chord u : x != u -> parabola u /\ u - x0 \in W ->
    [/\ v 0 ord0 != 0, v 0 ord_max = v 0 ord0 * (u 0 ord0 + x 0 ord0) & u 0 ord_max = u 0 ord0 ^+ 2].
  move=> xu [/eqP on_u /memvB/(_ in_x)]; rewrite opprB addrA subrK line => /vlineP[c /rowP step].
  move: (step ord0) (step ord_max); rewrite !mxE on_u on_x subr_sqr => first.
  have: c * v 0 ord0 != 0.
    rewrite -first subr_eq0; apply: contra_neq xu => same; apply/rowP => -[[|[|//]] lt_i].
      by rewrite (_ : Ordinal lt_i = ord0) //; apply: val_inj.
    by rewrite (_ : Ordinal lt_i = ord_max) ?on_x ?on_u ?same //; apply: val_inj.
  by rewrite first -mulrA mulf_eq0 => /norP[c0 v0] /(mulfI c0).
have [|v0 slope on_y] := chord y xy (members _ _); first by rewrite !inE eqxx orbT.
have [|_ + on_y'] := chord y' xy' (members _ _); first by rewrite !inE eqxx !orbT.
rewrite slope => /(mulfI v0)/addIr same; apply/rowP => -[[|[|//]] lt_i].
  by rewrite (_ : Ordinal lt_i = ord0) //; apply: val_inj.
by rewrite (_ : Ordinal lt_i = ord_max) ?on_y ?on_y' ?same //; apply: val_inj.
Qed.

Lemma three_on_parabola : {in map on_parabola three_points, forall f, parabola f}.
Proof. by move=> _ /mapP[c _ ->]; rewrite /parabola !mxE. Qed.

(* Theorem 4.6, even strictly within the radius: the coefficient vectors of
   a list lie in an affine space of dimension d over L. *)
Definition printed_4_6 := in_every_extension (fun K L sigma =>
  forall l (a : 'I_l -> L) gamma lambda eta k s y, folded_code sigma a gamma lambda eta k s ->
  exists f0 (W : {vspace 'rV[L]_k}), (\dim W <= dimension_bound k (\dim {:L}) s)%N /\ forall f,
    errors sigma a gamma lambda eta (rVpoly f) y < flrs_printed_radius (l * eta) k lambda s ->
    f - f0 \in W).

Theorem printed_4_6_false : ~ printed_4_6.
Proof.
move=> /(_ _ _ _ square_frobenius _ _ _ _ _ _ _ received long_code)[f0 [W []]].
rewrite dim_F256 => dim_W holds; suff: (size (map on_parabola three_points) <= 2)%N by [].
apply: (parabola_evasive (x0 := f0) dim_W three_distinct) => f listed.
by split; [apply: three_on_parabola | apply/holds/three_close].
Qed.

(* The proof of Theorem 4.8, even strictly within the radius: if the coefficient
   vectors lie in a (d, bound)-evasive set, a list has at most bound members. *)
Definition printed_4_8_construction := in_every_extension (fun K L sigma =>
  forall l (a : 'I_l -> L) gamma lambda eta k s y bound (S : pred 'rV[L]_k) (list : seq 'rV[L]_k),
  folded_code sigma a gamma lambda eta k s ->
  evasive S (dimension_bound k (\dim {:L}) s) bound -> uniq list -> {in list, forall f, S f} ->
  {in list, forall f,
    errors sigma a gamma lambda eta (rVpoly f) y < flrs_printed_radius (l * eta) k lambda s} ->
  (size list <= bound)%N).

Theorem printed_4_8_construction_false : ~ printed_4_8_construction.
Proof.
move=> /(_ _ _ _ square_frobenius _ _ _ _ _ _ _ received 2%N (@parabola _) _ long_code).
by rewrite dim_F256 => /(_ _ (@parabola_evasive _) three_distinct three_on_parabola three_close).
Qed.

(** * The evasive set *)

(* Theorem 4.7, for epsilon = u / v: some S with |S| > q^((1 - epsilon) k)
   is (s, (s / epsilon)^s)-evasive. *)
Definition printed_4_7 := forall (F : finFieldType) k s u v, (0 < u < v)%N -> (1 <= s <= k)%N ->
  exists2 S : {set 'rV[F]_k}, (#|F| ^ ((v - u) * k) < #|S| ^ v)%N
    & evasive (fun x => x \in S) s ((s * v) ^ s %/ u ^ s).

Theorem printed_4_7_false : ~ printed_4_7.
Proof.
move=> claim; have [S] : exists2 S : {set 'rV['F_2]_2},
  (#|'F_2| ^ 2 < #|S| ^ 3)%N & evasive (fun x => x \in S) 1 1 by apply: (claim _ 2 1 2 3)%N.
rewrite card_Fp // => large evades.
have /card_gt1P[x [y [Sx Sy differ]]] : (1 < #|S|)%N by move: #|S| large; do 2?case=> //.
suff: (size [:: x; y] <= 1)%N by [].
apply: (evades x <[y - x]>%VS); rewrite ?dim_vline ?leq_b1 //= ?inE ?differ // => u.
by rewrite !inE => /orP[] /eqP->; rewrite ?Sx ?Sy ?memv_line // subrr mem0v.
Qed.

(* No constant makes the O(s - 1) of Theorem 4.6 true of the coefficient vectors.

   Take lambda = 3, eta = 2 and f = 1 + x + ... + x^(k-1).  The word has a zero column and the
   first column of f's codeword in each block.  For every mu in F_q, the message
   f / (gamma^3 - mu) has one error in each block, and k of these messages are independent. *)
From mathcomp Require Import all_ssreflect all_algebra falgebra fieldext finfield zify.
From SumRank Require Import SkewPolynomials Radius Metric Interpolation LrsCode FlrsDecoding.
From SumRank Require Import FiniteFields Refutations FoldedRefutations Conjugacy Existence.
Set Implicit Arguments.
Unset Strict Implicit.
Import GRing.Theory Num.Theory.
Local Open Scope ring_scope.

Section Family.
Variables (K : finFieldType) (L : fieldExtType K) (sigma : {rmorphism L -> L}).
Variables (k : nat) (gamma : L) (mu : 'I_k -> K).
Hypotheses (fixes : fixes_exactly_base sigma) (distinct : injective mu).
Hypothesis generates : independent (4 * k) (fun j => gamma ^+ j).
Local Notation theta := (gamma ^+ 3).

Let not_root (p : {poly K}) : (size p <= k.+1)%N -> (0 < k)%N ->
  (map_poly (in_alg L) p).[theta] = 0 -> p = 0.
Proof.
move=> size_p k_gt0; rewrite (@horner_coef_wide _ k.+1) ?size_map_poly // => zero.
have lt_i (i : 'I_k.+1) : (3 * i < 4 * k)%N by have := ltn_ord i; move: k_gt0; clear; lia.
pose X := [tuple of mkseq (fun j => gamma ^+ j) (4 * k)].
apply/polyP => i; rewrite coef0; have [le_i|/(leq_trans size_p)/(nth_default 0)//] := ltnP i k.+1.
pose at_i := coord X (Ordinal (lt_i (Ordinal le_i))).
have term (j : 'I_k.+1) : at_i ((map_poly (in_alg L) p)`_j * theta ^+ j) = p`_j *+ (j == i :> nat).
  rewrite coef_map /= mulr_algl -exprM /at_i linearZ /=.
  rewrite -(nth_mkseq 0 (fun j => gamma ^+ j) (lt_i j)).
  by rewrite (@coord_free _ _ _ X (Ordinal (lt_i j))) // -val_eqE /= eqn_mul2l mulr_natr.
have := congr1 at_i zero; rewrite /at_i linear0 linear_sum (eq_bigr _ (fun j _ => term j)).
by rewrite (bigD1 (Ordinal le_i)) //= eqxx big1 ?addr0 // => j; rewrite -val_eqE => /negPf->.
Qed.

Let pole i := theta - (mu i)%:A.

Let poleE i : pole i = (map_poly (in_alg L) ('X - (mu i)%:P)).[theta].
Proof. by rewrite rmorphB /= map_polyX map_polyC hornerXsubC. Qed.

Let pole_neq0 i : pole i != 0.
Proof.
have k_gt0 : (0 < k)%N := leq_ltn_trans (leq0n i) (ltn_ord i).
rewrite poleE; apply/eqP => /not_root; rewrite size_XsubC => /(_ k_gt0 k_gt0)/eqP.
by rewrite polyXsubC_eq0.
Qed.

(* Partial fractions. *)
Let scalars_free : free [tuple (pole i)^-1 | i < k].
Proof.
apply/freeP => c zero i; pose others j := \prod_(j' | j' != j) ('X - (mu j')%:P).
have: \sum_j c j *: others j = 0.
  apply: not_root; [| exact: leq_ltn_trans (leq0n i) (ltn_ord i) |].
    apply: leq_trans (size_sum _ _ _) _; apply/bigmax_leqP => j _.
    rewrite (leq_trans (size_scale_leq _ _)) // /others -big_enum size_prod_XsubC -cardE.
    by rewrite ltnS (leq_trans (max_card _)) ?card_ord.
  rewrite -[RHS](mul0r (\prod_j pole j)) -[X in _ = X * _]zero mulr_suml rmorph_sum horner_sum.
  apply: eq_bigr => j _; rewrite nth_mktuple -scalerAl (bigD1 j) //= mulKf //.
  rewrite map_polyZ hornerZ mulr_algl rmorph_prod horner_prod.
  by congr (_ *: _); apply: eq_bigr => j' _; rewrite poleE.
move/(congr1 (horner^~ (mu i))); rewrite horner0 horner_sum (bigD1 i) //= big1 => [|j differ].
  rewrite addr0 hornerZ horner_prod => /eqP; rewrite mulf_eq0 => /orP[/eqP//|/prodf_eq0[j]].
  by rewrite hornerXsubC subr_eq0 (inj_eq distinct) eq_sym => /negPf->.
by rewrite hornerZ horner_prod (bigD1 i) 1?eq_sym //= hornerXsubC subrr mul0r mulr0.
Qed.

Definition family_message i : 'rV[L]_k := \row_r iterate sigma r (pole i)^-1.

(* A linear form that vanishes on all k messages is a skew polynomial with k independent roots. *)
Lemma family_spans (W : {vspace 'rV[L]_k}) : (forall i, family_message i \in W) -> (k <= \dim W)%N.
Proof.
move=> members; rewrite leqNgt; apply/negP => small.
have [|form [r /of_coefficients_neq0/eqP nonzero] vanishes] :=
  underdetermined (fun (r : 'I_k) (j : 'I_(\dim W)) => (vbasis W)`_j 0 r).
  by rewrite !card_ord.
pose points := [tuple (pole i)^-1 | i < k].
have pair : evaluation_pair sigma {:L}%AS (fun _ : 'I_1 => k) (fun=> 1) (fun _ j => points`_j).
  split=> [||i j _|_]; [exact: stable_full | exact: one_class | exact: memvf |].
  by rewrite /independent -[X in mkseq _ X](size_tuple points) mkseq_nth.
apply/nonzero/(vanishing_everywhere fixes pair) => [|b j lt_j].
  by rewrite big_ord1 size_of_coefficients.
rewrite /lrs_encode evaluate_of_coefficients (nth_mktuple _ _ (Ordinal lt_j)).
transitivity (\sum_r form r * family_message (Ordinal lt_j) 0 r).
  by apply: eq_bigr => i _; rewrite mxE (@eq_iter _ _ sigma) // => x; apply: mulr1.
rewrite (coord_vbasis (members _)); under eq_bigr do rewrite summxE mulr_sumr.
rewrite exchange_big big1 // => i _; under eq_bigr do rewrite mxE mulrCA.
by rewrite -mulr_sumr vanishes mulr0.
Qed.

Lemma family_close l (a : 'I_l -> L) : exists y, forall i,
  (folded_distance 3 2 (flrs_encode sigma a gamma (rVpoly (family_message i))) y <= l)%N.
Proof.
pose f : {poly L} := rVpoly (const_mx 1 : 'rV_k).
exists (fun b j => if (j < 3)%N then 0 else evaluate sigma f (gamma ^+ (j - 3)) (a b)) => i.
have -> : rVpoly (family_message i) = skew_mul sigma f ((pole i)^-1)%:P.
  apply/polyP => r; rewrite coef_skew_mulC !coef_rVpoly.
  by case: insubP => [j _ <-|_]; rewrite ?mxE ?mul1r ?mul0r.
rewrite -[X in (_ <= X)%N]card_ord -sum1_card; apply: leq_sum => b _; set error := column _ _.
apply: leq_trans (@rank_leq _ _ _ _ <[error 0%N]> _) _; last by rewrite dim_vline leq_b1.
case=> [|[|//]] _; first exact: memv_line.
apply/vlineP; exists (mu i); apply/ffunP => t; rewrite !ffunE mul1n mul0n add0n ltn_ord addKn /=.
rewrite subr0 /flrs_encode !product_rule !evaluateC -evaluateBr -mulr_algl.
rewrite -evaluate_fixed ?sigma_scalar //; congr evaluate.
by rewrite exprD -[theta](subrK (mu i)%:A) mulrDl mulrDr mulKf // addrC addKr mulrCA.
Qed.
End Family.

(* Theorem 4.6 for some constant C, even strictly within the radius and for m = 2 n alone. *)
Definition printed_4_6_order := exists C, in_every_extension (fun K L sigma =>
  forall l (a : 'I_l -> L) gamma lambda eta k s y, folded_code sigma a gamma lambda eta k s ->
  \dim {:L} = (2 * (l * eta))%N ->
  exists f0 (W : {vspace 'rV[L]_k}), (\dim W <= C * (s - 1))%N /\ forall f,
    errors sigma a gamma lambda eta (rVpoly f) y < flrs_printed_radius (l * eta) k lambda s ->
    f - f0 \in W).

Theorem printed_4_6_order_false : ~ printed_4_6_order.
Proof.
case=> C claim; have [k kE] : exists k, k = C.+2 by eexists.
have [p lt_k prime_p] := prime_above k; pose K := [finFieldType of 'F_p].
have few : (k <= #|K| - 1)%N by rewrite card_Fp //; move: lt_k; clear; lia.
have [|L [gamma [dim_L primitive]]] := @alphabet_exists K (4 * k); first by rewrite kE.
have [sigma frobenius] := frobenius_exists L; have fixes := frobenius_fixes frobenius.
have /(conjugacy_class_count {:L}%AS _ frobenius)[a classes] := few.
pose mu (i : 'I_k) : K := enum_val (widen_ord (leq_trans few (leq_subr _ _)) i).
have distinct : injective mu by move=> i j /enum_val_inj[/val_inj].
have generates := primitive_independent primitive (eq_leq (esym dim_L)).
have [y close] := family_close mu fixes generates a.
have [||f0 [W [dim_W holds]]] := claim K L sigma frobenius k a gamma 3%N 2%N k 2%N y.
- by split; rewrite ?dim_L //; move: kE; clear; lia.
- by rewrite dim_L; clear; lia.
suff: (k <= \dim (W + <[f0]>))%N.
  move/leq_trans/(_ (dimv_add_leqif _ _)); rewrite dim_vline.
  by move: (\dim W) (f0 != 0) dim_W kE; clear; lia.
apply: (family_spans fixes distinct generates) => i.
rewrite -[family_message _ _ _ _](subrK f0) memv_add ?memv_line // holds //.
rewrite -flrs_radiusP ?(leq_trans (close i)) // /flrs_radius /windows ?leq_divRL //;
  by move: kE; clear; lia.
Qed.

(* Skew polynomials and operator evaluation (section 2.2, Claim 3.2, Lemma 3.3),
   over any field F with any endomorphism sigma.

   A skew polynomial is stored as a {poly F}: f`_i is the coefficient of x^i
   and size f is deg f + 1 (0 for f = 0).  The skew product is skew_mul; the
   commutative * of {poly F} appears only inside proofs. *)
From mathcomp Require Import all_ssreflect all_algebra zify.
Set Implicit Arguments.
Unset Strict Implicit.
Import GRing.Theory.
Local Open Scope ring_scope.

Section Iterate.
Variables (F : fieldType) (sigma : {rmorphism F -> F}).

(* sigma^i *)
Definition iterate i : F -> F := iter i sigma.

Fact iterate_is_rmorphism i : rmorphism (iterate i).
Proof.
elim: i => [|i IH]; first by [].
exact: (rmorphismP [rmorphism of sigma \o RMorphism IH]).
Qed.
Canonical iterate_additive i := Additive (iterate_is_rmorphism i).
Canonical iterate_rmorphism i := RMorphism (iterate_is_rmorphism i).

Lemma iterateS i x : iterate i.+1 x = sigma (iterate i x).
Proof. by []. Qed.

Lemma iterateD i j x : iterate (i + j) x = iterate i (iterate j x).
Proof. exact: iterD. Qed.
End Iterate.
Arguments iterate : simpl never.

Section SkewPolynomials.
Variables (F : fieldType) (sigma : {rmorphism F -> F}).
Implicit Types (f g h : {poly F}) (a b c : F).

(** * Definitions *)

Definition skew_mul f g : {poly F} :=
  \sum_(i < size f) \sum_(j < size g) (f`_i * iterate sigma i g`_j) *: 'X^(i + j).

(* The operator D_a. *)
Definition operator a b := sigma b * a.

(* Definition 2.2: evaluate f b a is f(b)_a. *)
Definition evaluate f b a := \sum_(i < size f) f`_i * iter i (operator a) b.

Local Infix "**" := skew_mul (at level 40, left associativity).

(** * Substituting a semilinear map for x

   Multiplying and evaluating are both of this form, so one argument gives
   associativity and the product rule. *)

(* x ** g *)
Definition shift g := map_poly sigma g * 'X.

Definition act (V : lmodType F) (T : V -> V) f v := \sum_(i < size f) f`_i *: iter i T v.

Definition semilinear (V : lmodType F) (T : V -> V) :=
  {morph T : u v / u + v} /\ forall c v, T (c *: v) = sigma c *: T v.

Section Act.
Variables (V : lmodType F) (T : V -> V).

Lemma act_widen n f v : (size f <= n)%N -> act T f v = \sum_(i < n) f`_i *: iter i T v.
Proof.
move=> le_n; rewrite /act (big_ord_widen n (fun i => f`_i *: iter i T v)) // big_mkcond.
by apply: eq_bigr => i _; case: ltnP => // ?; rewrite nth_default ?scale0r.
Qed.

Lemma actDl f g v : act T (f + g) v = act T f v + act T g v.
Proof.
rewrite !(@act_widen (maxn (size f) (size g))) ?size_add ?leq_maxl ?leq_maxr // -big_split.
by apply: eq_bigr => i _; rewrite coefD scalerDl.
Qed.

Lemma actZl c f v : act T (c *: f) v = c *: act T f v.
Proof.
rewrite (act_widen _ (size_scale_leq c f)) scaler_sumr.
by apply: eq_bigr => i _; rewrite coefZ scalerA.
Qed.

Lemma actC c v : act T c%:P v = c *: v.
Proof. by rewrite (act_widen _ (size_polyC_leq1 c)) big_ord1 coefC. Qed.

Lemma act0l v : act T 0 v = 0.
Proof. by rewrite actC scale0r. Qed.

Lemma actMX f v : act T (f * 'X) v = act T f (T v).
Proof.
have [->|f0] := eqVneq f 0; first by rewrite mul0r !act0l.
rewrite /act size_mulX // big_ord_recl coefMX scale0r add0r.
by apply: eq_bigr => i _; rewrite coefMX -iterSr.
Qed.

Lemma actXn i v : act T 'X^i v = iter i T v.
Proof.
by elim: i v => [|i IH] v; rewrite ?actC ?scale1r // exprSr actMX IH -iterSr.
Qed.

Hypothesis T_semilinear : semilinear T.

Lemma actDr f u v : act T f (u + v) = act T f u + act T f v.
Proof.
rewrite -big_split; apply: eq_bigr => -[i _] _ /=; rewrite -scalerDr; congr (_ *: _).
by elim: i => //= i ->; rewrite T_semilinear.1.
Qed.

Lemma act_shift g v : act T (shift g) v = T (act T g v).
Proof.
have [TD TZ] := T_semilinear.
have T0 : T 0 = 0 by rewrite -{1}(scale0r 0) TZ rmorph0 scale0r.
rewrite actMX /act (big_morph T TD T0) size_map_poly.
by apply: eq_bigr => i _; rewrite coef_map TZ -iterSr.
Qed.
End Act.

Lemma shift_semilinear : semilinear shift.
Proof.
by split=> [f g|c f]; rewrite /shift ?rmorphD ?mulrDl // map_polyZ scalerAl.
Qed.

Lemma iter_shift i g : iter i shift g = map_poly (iterate sigma i) g * 'X^i.
Proof.
elim: i => [|i IH] /=; first by rewrite mulr1 map_poly_id.
by rewrite IH /shift rmorphM /= map_polyXn -map_poly_comp exprSr mulrA.
Qed.

Lemma skew_mulE f g : f ** g = act shift f g.
Proof.
apply: eq_bigr => i _; rewrite iter_shift /map_poly poly_def mulr_suml scaler_sumr.
by apply: eq_bigr => j _; rewrite -scalerAl scalerA -exprD addnC.
Qed.

Lemma act_mul (V : lmodType F) (T : V -> V) f g v :
  semilinear T -> act T (f ** g) v = act T f (act T g v).
Proof.
move=> T_semilinear; rewrite skew_mulE.
elim/poly_ind: f g => [|f c IH] g; first by rewrite !act0l.
by rewrite !(actDl, actMX, actC) IH actZl act_shift.
Qed.

(** * The ring F[x; sigma] *)

Lemma skew_mulA f g h : f ** (g ** h) = f ** g ** h.
Proof. by rewrite [RHS]skew_mulE (act_mul _ _ _ shift_semilinear) !skew_mulE. Qed.

Lemma skew_mulDl f g h : (f + g) ** h = f ** h + g ** h.
Proof. by rewrite !skew_mulE actDl. Qed.

Lemma skew_mulDr f g h : f ** (g + h) = f ** g + f ** h.
Proof. by rewrite !skew_mulE (actDr shift_semilinear). Qed.

Lemma skew_mulZl c f g : (c *: f) ** g = c *: (f ** g).
Proof. by rewrite !skew_mulE actZl. Qed.

Lemma skew_mulCl c f : c%:P ** f = c *: f.
Proof. by rewrite skew_mulE actC. Qed.

Lemma skew_mul0l f : 0 ** f = 0.
Proof. by rewrite skew_mulE act0l. Qed.

Lemma skew_mul0r f : f ** 0 = 0.
Proof. by apply: (addrI (f ** 0)); rewrite -skew_mulDr !addr0. Qed.

Lemma coef_skew_mul f g r :
  (f ** g)`_r = \sum_(i < r.+1) f`_i * iterate sigma i g`_(r - i).
Proof.
rewrite skew_mulE (act_widen _ _ (leq_maxl (size f) r.+1)) coef_sum.
rewrite (big_ord_widen _ (fun i => f`_i * iterate sigma i g`_(r - i)) (leq_maxr (size f) r.+1)).
rewrite [RHS]big_mkcond; apply: eq_bigr => i _.
by rewrite coefZ iter_shift coefMXn coef_map ltnS; case: ltnP; rewrite ?mulr0.
Qed.

Lemma coef_skew_mulC f c r : (f ** c%:P)`_r = f`_r * iterate sigma r c.
Proof.
rewrite coef_skew_mul big_ord_recr /= subnn coefC big1 ?add0r // => i _.
by rewrite coefC subn_eq0 leqNgt ltn_ord rmorph0 mulr0.
Qed.

Lemma size_skew_mul f g : f != 0 -> g != 0 -> size (f ** g) = (size f + size g).-1.
Proof.
rewrite skew_mulE; elim/poly_ind: f g => [|f c IH] g; first by rewrite eqxx.
have [-> |f0 _ g0] := eqVneq f 0.
  by rewrite mul0r add0r polyC_eq0 actC size_polyC => c0 _; rewrite size_scale c0.
have size_shift : size (shift g) = (size g).+1 by rewrite size_mulX ?size_map_poly ?map_poly_eq0.
have shift0 : shift g != 0 by rewrite -size_poly_gt0 size_shift.
rewrite size_MXaddC (negPf f0) actDl actMX actC size_addl IH // size_shift addnS //=.
by apply: leq_ltn_trans (size_scale_leq _ _) _; rewrite -add1n leq_add2r size_poly_gt0.
Qed.

Lemma size_skew_mul_leq f g d k :
  (size f <= d.+1)%N -> (size g <= k)%N -> (size (f ** g) <= d + k)%N.
Proof.
have [->|f0] := eqVneq f 0; first by rewrite skew_mul0l size_poly0.
have [->|g0] := eqVneq g 0; first by rewrite skew_mul0r size_poly0.
by rewrite size_skew_mul //; move: (size f) (size g); lia.
Qed.

Lemma size_skew_mulC f c : (size (f ** c%:P) <= size f)%N.
Proof. by apply/leq_sizeP => r le_r; rewrite coef_skew_mulC nth_default ?mul0r. Qed.

(* Section 2.2: the skew product makes a ring with x c = sigma(c) x, in which degrees add. *)
Theorem skew_ring f g h c :
  [/\ f ** (g ** h) = (f ** g) ** h,
      (f + g) ** h = f ** h + g ** h /\ f ** (g + h) = f ** g + f ** h,
      1 ** f = f /\ f ** 1 = f,
      'X ** c%:P = sigma c *: 'X
    & f != 0 -> g != 0 -> size (f ** g) = (size f + size g).-1].
Proof.
split; [exact: skew_mulA | by rewrite skew_mulDl skew_mulDr | split | | exact: size_skew_mul].
- by rewrite skew_mulCl scale1r.
- by apply/polyP => r; rewrite coef_skew_mulC rmorph1 mulr1.
by rewrite skew_mulE (actXn _ 1) /= /shift map_polyC mul_polyC.
Qed.

Lemma right_division f c : exists g r, f = g ** ('X - c%:P) + r%:P.
Proof.
pose P f := exists g r, f = g ** ('X - c%:P) + r%:P.
have monomial i : P 'X^i.
  elim: i => [|i [g [r IH]]]; first by exists 0, 1; rewrite skew_mul0l add0r.
  exists (shift g + (sigma r)%:P), (sigma r * c).
  have -> : 'X^(i.+1) = shift 'X^i by rewrite /shift map_polyXn exprSr.
  rewrite IH shift_semilinear.1 skew_mulDl skew_mulCl !skew_mulE.
  rewrite (act_shift shift_semilinear) -addrA; congr (_ + _).
  by rewrite /shift map_polyC -mul_polyC mulrBr polyCM subrK.
rewrite -/(P f) -[f]coefK poly_def; elim/big_ind: _ => [|_ _ [g [r ->]] [h [t ->]]|i _].
- by exists 0, 0; rewrite skew_mul0l addr0.
- by exists (g + h), (r + t); rewrite skew_mulDl polyCD addrACA.
have [g [r ->]] := monomial i; exists (f`_i *: g), (f`_i * r).
by rewrite skew_mulZl scalerDr polyCM mul_polyC.
Qed.

(** * Evaluation *)

Lemma evaluateE f b a : evaluate f b a = @act [lmodType F of F^o] (operator a) f b.
Proof. by []. Qed.

Lemma operator_semilinear a : @semilinear [lmodType F of F^o] (operator a).
Proof. by split=> [b c|c b]; rewrite /operator ?rmorphD ?mulrDl // rmorphM -mulrA. Qed.

Lemma evaluate_widen n f b a :
  (size f <= n)%N -> evaluate f b a = \sum_(i < n) f`_i * iter i (operator a) b.
Proof. by move=> le_n; rewrite evaluateE (act_widen _ _ le_n). Qed.

Lemma evaluate_poly n (coefficient : nat -> F) b a :
  evaluate (\poly_(i < n) coefficient i) b a = \sum_(i < n) coefficient i * iter i (operator a) b.
Proof.
rewrite (evaluate_widen _ _ (size_poly _ _)).
by apply: eq_bigr => i _; rewrite coef_poly ltn_ord.
Qed.

Lemma evaluateDl f g b a : evaluate (f + g) b a = evaluate f b a + evaluate g b a.
Proof. by rewrite !evaluateE actDl. Qed.

Lemma evaluateZl c f b a : evaluate (c *: f) b a = c * evaluate f b a.
Proof. by rewrite !evaluateE actZl. Qed.

Lemma evaluateBl f g b a : evaluate (f - g) b a = evaluate f b a - evaluate g b a.
Proof. by rewrite evaluateDl -scaleN1r evaluateZl mulN1r. Qed.

Lemma evaluateC c b a : evaluate c%:P b a = c * b.
Proof. by rewrite evaluateE actC. Qed.

Lemma evaluate0l b a : evaluate 0 b a = 0.
Proof. by rewrite evaluateC mul0r. Qed.

Lemma evaluateXn i b a : evaluate 'X^i b a = iter i (operator a) b.
Proof. by rewrite evaluateE actXn. Qed.

Lemma evaluateMX f b a : evaluate (f * 'X) b a = evaluate f (operator a b) a.
Proof. by rewrite !evaluateE actMX. Qed.

Lemma evaluate_sum n (f : 'I_n -> {poly F}) b a :
  evaluate (\sum_i f i) b a = \sum_i evaluate (f i) b a.
Proof.
by apply: (big_morph (fun g => evaluate g b a)) => [g h|]; rewrite ?evaluateDl ?evaluate0l.
Qed.

Lemma evaluateDr f b c a : evaluate f (b + c) a = evaluate f b a + evaluate f c a.
Proof. by rewrite !evaluateE (actDr (operator_semilinear a)). Qed.

Lemma evaluateBr f b c a : evaluate f (b - c) a = evaluate f b a - evaluate f c a.
Proof. by rewrite -{2}(subrK c b) [in RHS]evaluateDr addrK. Qed.

Lemma evaluate_fixed f c b a : sigma c = c -> evaluate f (c * b) a = c * evaluate f b a.
Proof.
move=> fixed_c; rewrite mulr_sumr; apply: eq_bigr => -[i _] _ /=.
rewrite mulrCA; congr (_ * _); elim: i => //= i ->.
by rewrite /operator rmorphM fixed_c mulrA.
Qed.

(* After Definition 2.2: b |-> f(b)_a is linear over the fixed field of sigma. *)
Theorem evaluation_linear f a b c u v :
  sigma u = u -> sigma v = v ->
  evaluate f (u * b + v * c) a = u * evaluate f b a + v * evaluate f c a.
Proof. by move=> fixed_u fixed_v; rewrite evaluateDr !evaluate_fixed. Qed.

(* Lemma 3.3. *)
Theorem product_rule f g b a : evaluate (f ** g) b a = evaluate f (evaluate g b a) a.
Proof. by rewrite !evaluateE (act_mul _ _ _ (operator_semilinear a)). Qed.

(* Claim 3.2 for any tau that fixes a sigma-stable subfield E holding a and b.
   FiniteFields.v takes tau(x) = x^(q^j) and E = F_q. *)
Lemma evaluate_twist (tau : {rmorphism F -> F}) (E : pred F) f b a :
  {in E &, forall x y, x * y \in E} -> {in E, forall x, sigma x \in E} ->
  {in E, forall x, tau x = x} -> a \in E -> b \in E ->
  evaluate (map_poly tau f) b a = tau (evaluate f b a).
Proof.
move=> E_mul E_stable tau_fixes Ea Eb; rewrite rmorph_sum /evaluate size_map_poly.
apply: eq_bigr => -[i _] _ /=; rewrite coef_map rmorphM [tau (iter _ _ _)]tau_fixes //.
by elim: i => //= i IH; rewrite E_mul ?E_stable.
Qed.
End SkewPolynomials.

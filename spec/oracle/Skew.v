(* Skew polynomials as lists of numbers, f_0 first: products, both divisions and evaluation. *)
From mathcomp Require Import all_ssreflect all_algebra falgebra fieldext zify.
From SumRank Require Import SkewPolynomials.
From Oracle Require Import Residues Model.
Set Implicit Arguments.
Unset Strict Implicit.
Import GRing.Theory.

(** * The program *)

Section Program.
Variable F : field.
Implicit Types f g r : seq nat.

Fixpoint plus f g :=
  match f, g with
  | x :: f, y :: g => add F x y :: plus f g
  | [::], _ => g
  | _, [::] => f
  end.

Definition scale c f := map (mul F c) f.
Definition plus_multiple (c : nat) f g := if c == 0 then g else plus (scale c f) g.
Definition minus f g := plus_multiple (opp F 1) g f.
Definition monomial c i := ncons i 0 [:: c].
Definition all_zero f := all (is_zero F) f.

(* Without trailing zeros. *)
Definition trim := foldr (fun c f => if is_zero F c && nilp f then [::] else normal F c :: f) [::].

Fixpoint product f g :=
  if f is c :: f then plus_multiple c g (product f (0 :: map (frobenius F) g)) else [::].

(* D_a(b) *)
Definition step a b := mul F (frobenius F b) a.

(* f(b)_a *)
Fixpoint value f b a :=
  if f isn't c :: f then 0 else
  if nilp f then mul F c b else add F (mul F c b) (value f (step a b) a).

(* D_a^i(b) and D_a^-i(b) *)
Definition operator_power a i b := iter i (step a) b.
Definition operator_inverse a i b := sigma_inverse F i (mul F b (inv F (operator_power a i 1))).

(* For a divisor of degree n: [times q] multiplies it by q, and [term j c] is the coefficient
   of x^j in the q whose product has c at x^(j + n). *)
Fixpoint long_division times term n j r :=
  if j isn't j.+1 then ([::], r) else
  let q := monomial (term j (nth 0 r (j + n))) j in
  let: (quotient, remainder) := long_division times term n j (minus r (times q)) in
  (plus q quotient, remainder).

Definition divide (on_right : bool) f g :=
  let g := trim g in
  if nilp g then None else
  let n := size g - 1 in
  let unit := inv F (nth 0 g n) in
  Some (if on_right
    then long_division (product^~ g) (fun j c => mul F c (sigma_power F j unit)) n (size f - n) f
    else long_division (product g) (fun _ c => sigma_inverse F n (mul F unit c)) n (size f - n) f).
End Program.

(** * Correctness *)

Local Open Scope ring_scope.

(* The polynomial that a list stands for. *)
Definition poly_in F (M : model F) (f : seq nat) : {poly alphabet M} := Poly (map (element M) f).
Arguments poly_in : simpl never.

Section Correctness.
Variables (F : field) (M : model F).
Local Notation element := (element M).
Local Notation sigma := (sigma M).
Local Notation poly := (poly_in M).
Local Infix "**" := (skew_mul sigma) (at level 40, left associativity).

Lemma coef_in f i : (poly f)`_i = element (nth 0%N f i).
Proof. by rewrite coef_Poly; elim: f i => [|c f IH] [|i] /=; rewrite ?element0. Qed.

Lemma size_in f : (size (poly f) <= size f)%N.
Proof. by rewrite -(size_map element) size_Poly. Qed.

Lemma poly_nil : poly [::] = 0. Proof. by []. Qed.

Lemma poly_cons c f : poly (c :: f) = poly f * 'X + (element c)%:P.
Proof. exact: cons_poly_def. Qed.

Lemma poly_mkseq n c : poly (mkseq c n) = \poly_(i < n) element (c i).
Proof. by rewrite /poly_in -map_comp unlock. Qed.

Lemma poly_map h (tau : {rmorphism alphabet M -> alphabet M}) f :
  (forall x, element (h x) = tau (element x)) -> poly (map h f) = map_poly tau (poly f).
Proof. by move=> hE; rewrite /poly_in map_Poly ?rmorph0 // -!map_comp (eq_map hE). Qed.

Lemma plusE f g : poly (plus F f g) = poly f + poly g.
Proof.
elim: f g => [|x f IH] [|y g] /=; rewrite ?poly_nil ?addr0 ?add0r //.
by rewrite !poly_cons IH addE polyCD mulrDl addrACA.
Qed.

Lemma scaleE c f : poly (scale F c f) = element c *: poly f.
Proof.
elim: f => [|x f IH] /=; first by rewrite poly_nil scaler0.
by rewrite !poly_cons IH mulE scalerDr scalerAl polyCM mul_polyC.
Qed.

Lemma plus_multipleE c f g : poly (plus_multiple F c f g) = element c *: poly f + poly g.
Proof.
by rewrite /plus_multiple; case: eqP => [->|_]; rewrite ?element0 ?scale0r ?add0r // plusE scaleE.
Qed.

Lemma minusE f g : poly (minus F f g) = poly f - poly g.
Proof. by rewrite plus_multipleE oppE element1 scaleN1r addrC. Qed.

Lemma monomialE c i : poly (monomial c i) = element c *: 'X^i.
Proof.
elim: i => [|i IH]; rewrite poly_cons; first by rewrite poly_nil mul0r add0r alg_polyC.
by rewrite IH element0 addr0 exprSr scalerAl.
Qed.

Lemma all_zeroE f : all_zero F f = (poly f == 0).
Proof.
elim: f => [|c f /= ->]; first by rewrite eqxx.
by rewrite (is_zeroE M) poly_cons -[RHS]size_poly_eq0 size_MXaddC andbC; case: ifP.
Qed.

Lemma trimE f : map element (trim F f) = poly f.
Proof.
elim: f => [|c f IH] /=; first by rewrite polyseq0.
rewrite [poly _]/poly_in /= polyseq_cons -/(poly f) -IH polyseqC (is_zeroE M).
by case: (trim F f) => [|x g]; case: eqP; rewrite /= ?normalE.
Qed.

Lemma poly_trim f : poly (trim F f) = poly f.
Proof. by rewrite {1}/poly_in trimE polyseqK. Qed.

Theorem product_correct f g : poly (product F f g) = poly f ** poly g.
Proof.
elim: f g => [|c f IH] g /=; first by rewrite poly_nil skew_mul0l.
rewrite plus_multipleE IH !poly_cons (poly_map _ (frobeniusE M)) element0 addr0.
by rewrite skew_mulDl skew_mulCl !skew_mulE actMX addrC.
Qed.

Lemma stepE a b : element (step F a b) = operator sigma (element a) (element b).
Proof. by rewrite mulE frobeniusE. Qed.

Theorem value_correct f b a :
  element (value F f b a) = evaluate sigma (poly f) (element b) (element a).
Proof.
elim: f b => [|c f IH] b /=; first by rewrite element0 poly_nil evaluate0l.
rewrite poly_cons evaluateDl evaluateMX evaluateC -stepE -IH -mulE addrC.
by case: nilP => [->|_]; rewrite ?addE // element0 addr0.
Qed.

Theorem operator_power_correct a i b :
  element (operator_power F a i b) = iter i (operator sigma (element a)) (element b).
Proof. by elim: i => //= i <-; apply: stepE. Qed.

Lemma operator_norm a i (b : alphabet M) :
  iter i (operator sigma a) b = iterate sigma i b * iter i (operator sigma a) 1.
Proof. by elim: i => [|i /= ->]; rewrite ?mulr1 // /operator rmorphM mulrA. Qed.

Theorem operator_inverse_correct a i b : element a != 0 ->
  iter i (operator sigma (element a)) (element (operator_inverse F a i b)) = element b.
Proof.
move=> a0; have norm0 : iter i (operator sigma (element a)) 1 != 0.
  by elim: i => [|i IH] /=; rewrite ?oner_neq0 // mulf_neq0 ?fmorph_eq0.
by rewrite operator_norm sigma_inverseK mulE invE operator_power_correct element1 ?divfK.
Qed.

Lemma top_coefficient (f g : {poly alphabet M}) i j : (size f <= i.+1)%N -> (size g <= j.+1)%N ->
  (f ** g)`_(i + j) = f`_i * iterate sigma i g`_j.
Proof.
move=> /leq_sizeP f_small /leq_sizeP g_small; have lt_i : (i < (i + j).+1)%N by lia.
rewrite coef_skew_mul (bigD1 (Ordinal lt_i)) //= addKn big1 ?addr0 // => r.
rewrite -val_eqE /= neq_ltn => /orP[lt_r|/f_small->]; last by rewrite mul0r.
by rewrite g_small ?rmorph0 ?mulr0 //; lia.
Qed.

Lemma long_divisionP times term n (T : {poly alphabet M} -> {poly alphabet M}) :
  {morph T : f g / f + g} -> (forall q, poly (times q) = T (poly q)) ->
  (forall j c, let t := T (element (term j c) *: 'X^j) in
    (size t <= j + n.+1)%N /\ t`_(j + n) = element c) ->
  forall j f, (size (poly f) <= j + n)%N -> let qr := long_division F times term n j f in
  poly f = T (poly qr.1) + poly qr.2 /\ (size (poly qr.2) <= n)%N.
Proof.
move=> TD timesE termE; have T0 : T 0 = 0 by apply: (addrI (T 0)); rewrite -TD !addr0.
elim=> [|j IH] f size_f /=; first by rewrite poly_nil T0 add0r.
have [size_t top_t] := termE j (nth 0%N f (j + n)); set r := minus _ _ _.
have [|] := IH r; last case: long_division => q r' /= rE size_r'.
  apply/leq_sizeP => i; rewrite minusE timesE monomialE coefB leq_eqVlt => /predU1P[<-|lt_i].
    by rewrite top_t coef_in subrr.
  rewrite addSn in size_f; rewrite addnS in size_t.
  by rewrite (leq_sizeP _ _ size_f) ?(leq_sizeP _ _ size_t) ?subrr.
by rewrite plusE TD -addrA -rE minusE timesE addrC subrK.
Qed.

Theorem divide_correct on_right f g :
  if divide F on_right f g isn't Some (q, r) then poly g = 0 else
  poly f = (if on_right then poly q ** poly g else poly g ** poly q) + poly r /\
  (size (poly r) < size (poly g))%N.
Proof.
rewrite /divide /nilp -(size_map element) trimE size_poly_eq0.
have [//|g0] := eqVneq (poly g) 0; set n := (_ - 1)%N.
have size_g : size (poly g) = n.+1 by rewrite /n subn1 -polySpred.
have lead0 : (poly g)`_n != 0 by move: g0; rewrite -lead_coef_eq0 lead_coefE size_g.
have unitE : element (inv F (nth 0%N (trim F g) n)) = ((poly g)`_n)^-1.
  by rewrite invE -coef_in poly_trim.
have size_term (c : alphabet M) j : (size (c *: 'X^j) <= j.+1)%N.
  by rewrite -(size_polyXn (alphabet M)) size_scale_leq.
have size_f : (size (poly f) <= size f - n + n)%N by apply: leq_trans (size_in f) _; lia.
rewrite size_g; case: on_right; rewrite [long_division _ _ _ _ _ _]surjective_pairing.
  apply: (long_divisionP (T := fun q => q ** poly g)) => // [q q'|q|j c].
  - exact: skew_mulDl.
  - by rewrite product_correct poly_trim.
  split; first by apply: size_skew_mul_leq; rewrite ?size_g.
  rewrite top_coefficient ?size_g // coefZ coefXn eqxx mulr1 mulE sigma_powerE unitE.
  by rewrite -mulrA -rmorphM mulVf // rmorph1 mulr1.
apply: (long_divisionP (T := fun q => poly g ** q)) => // [q q'|q|j c].
- exact: skew_mulDr.
- by rewrite product_correct poly_trim.
split; first by rewrite addnC addSnnS; apply: size_skew_mul_leq; rewrite ?size_g.
rewrite addnC top_coefficient ?size_g // coefZ coefXn eqxx mulr1 sigma_inverseK mulE unitE.
exact: mulVKf.
Qed.
End Correctness.

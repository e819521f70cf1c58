(* Affine spaces of messages over F_p, and Gaussian elimination on them. *)
From mathcomp Require Import all_ssreflect all_algebra falgebra fieldext zify.
From Oracle Require Import Residues Model Skew.
Set Implicit Arguments.
Unset Strict Implicit.
Import GRing.Theory.

(** * The program *)

(* An offset, and directions. *)
Notation space := (seq nat * seq (seq nat))%type.
(* The image of a vector, and the vector. *)
Notation row := (seq nat * seq nat)%type.

Section Program.
Variable F : field.
Local Notation p := (characteristic F).

Definition add_row c (r r' : row) := (plus_multiple F c r.1 r'.1, plus_multiple F c r.2 r'.2).

Definition first_nonzero v := find (fun x => ~~ is_zero F x) v.

(* The points of offset + span(rows) whose image is zero.  [coordinate w] maps
   elements to the scalars, and not w to zero. *)
Fixpoint eliminate (coordinate : nat -> nat -> nat) fuel rows (offset : row) : option space :=
  match fuel, rows with
  | fuel.+1, r :: rows =>
    if all_zero F r.1 then
      omap (fun S : space => (S.1, r.2 :: S.2)) (eliminate coordinate fuel rows offset)
    else
      let t := first_nonzero r.1 in
      let part := coordinate (nth 0 r.1 t) in
      let factor := opp F (inv F (part (nth 0 r.1 t))) in
      let clear (r' : row) := add_row (mul F factor (part (nth 0 r'.1 t))) r r' in
      eliminate coordinate fuel (map clear rows) (clear offset)
  | _, _ => if all_zero F offset.1 then Some (offset.2, [::]) else None
  end.

(* The zeros in S of an affine map. *)
Definition zeros coordinate (residual : seq nat -> seq nat) (S : space) :=
  let constant := residual [::] in
  let rows := [seq (minus F (residual v) constant, v) | v <- S.2] in
  eliminate coordinate (size rows) rows (residual S.1, S.1).

Definition lowest_nonzero_digit w :=
  let place := p ^ find (fun c => c != 0) (digits p (degree F) w) in fun x => x %/ place %% p.

Definition restrict := zeros lowest_nonzero_digit.

Definition unit_vector k (i : nat) c := mkseq (fun j => if j == i then c else 0) k.

(* All messages of length k. *)
Definition whole k : space :=
  (mkseq (fun=> 0) k,
   [seq unit_vector k i (of_digits p (monomial 1 j)) | i <- iota 0 k, j <- iota 0 (degree F)]).

Definition walk (S : space) :=
  foldr (fun v points => [seq plus_multiple F c v f | c <- iota 0 p, f <- points]) [:: S.1] S.2.

(* The field that sigma fixes. *)
Definition fixed_field :=
  let moved v := minus F (map (frobenius F) v) v in
  if restrict moved (whole 1) is Some U then [seq nth 0 v 0 | v <- walk U] else [::].

(* Over the whole field, in reduced echelon form.  No theorem is proved of this: its users check
   what it finds. *)
Definition guess_zeros residual n :=
  zeros (fun _ x => x) residual ([::], rev (mkseq (monomial 1) n)).
End Program.

(** * Correctness *)

Local Open Scope ring_scope.

Section Generated.
Variable V : zmodType.
Implicit Types (vs : seq V) (x y : V).

(* x is a sum of multiples of the vs. *)
Fixpoint generated vs x := if vs is v :: vs then exists n, generated vs (x - v *+ n) else x = 0.

Lemma generated0 vs : generated vs 0.
Proof. by elim: vs => //= v vs; exists 0%N; rewrite subr0. Qed.

Lemma generatedD vs x y : generated vs x -> generated vs y -> generated vs (x + y).
Proof.
elim: vs x y => [x y -> ->|v vs IH x y [n xn] [m ym]] /=; first exact: addr0.
by exists (n + m)%N; rewrite mulrnDr opprD addrACA; apply: IH.
Qed.

Lemma generated_multiple vs v n : v \in vs -> generated vs (v *+ n).
Proof.
elim: vs => //= w vs IH /predU1P[->|/IH]; last by exists 0%N; rewrite subr0.
by exists n; rewrite subrr; apply: generated0.
Qed.

Lemma generated_sum vs n (x : 'I_n -> V) : (forall i, generated vs (x i)) -> generated vs (\sum_i x i).
Proof. by move=> all_x; apply: big_ind => //; [apply: generated0 | apply: generatedD]. Qed.
End Generated.

Lemma generated_map (V W : zmodType) (A : V -> W) vs x :
  additive A -> generated vs x -> generated (map A vs) (A x).
Proof.
move=> additive_A; rewrite -[A]/(Additive additive_A : V -> W); move: (Additive _) => B.
by elim: vs x => [x ->|v vs IH x [n /IH]]; rewrite /= ?raddf0 // raddfB raddfMn; exists n.
Qed.

Definition affine (V W : zmodType) (Phi : V -> W) := additive (fun f => Phi f - Phi 0).

Section Correctness.
Variables (F : field) (M : model F).
Local Notation L := (alphabet M).
Local Notation element := (element M).
Local Notation poly := (poly_in M).
Local Notation p := (characteristic F).
Local Notation d := (degree F).
Local Notation eliminate := (eliminate F (lowest_nonzero_digit F)).

Definition member (S : option space) (f : {poly L}) :=
  if S is Some U then generated (map poly U.2) (f - poly U.1) else False.

Let p_gt1 := characteristic_gt1 M.
Let char_p := char_alphabet M.

Lemma first_nonzeroP v : poly v != 0 -> (poly v)`_(first_nonzero F v) != 0.
Proof. by rewrite -all_zeroE -has_predC coef_in -is_zeroE => /(nth_find 0%N). Qed.

Lemma digit_number j x : (j < d)%N -> digit p (number (element x)) j = digit p x j.
Proof.
move=> lt_j; rewrite elementK /normal (orderE M) -of_digitsK // digit_of_digits //.
by rewrite nth_mkseq // modn_mod.
Qed.

Lemma digit_numberD j (a b : L) : (j < d)%N ->
  digit p (number (a + b)) j = ((digit p (number a) j + digit p (number b) j) %% p)%N.
Proof.
move=> lt_j; rewrite -[a in LHS]numberK -[b in LHS]numberK; move: (number a) (number b) => x y.
have -> : element x + element y = element (of_digits p (mkseq (fun i => digit p x i + digit p y i)%N d)).
  rewrite [RHS]element_of_digits // -big_split; apply: eq_bigr => i _.
  by rewrite nth_mkseq // natrD mulrDl.
by rewrite digit_number // digit_of_digits // nth_mkseq.
Qed.

Let digit_of j (a : L) : L := (digit p (number a) j)%:R.

Lemma digit_of_additive j : (j < d)%N -> additive (digit_of j).
Proof.
move=> lt_j a b; rewrite /digit_of -[a in RHS](subrK b) (digit_numberD (a - b)) //.
by rewrite (natr_mod char_p (_ + _)) natrD addrK.
Qed.

Lemma lowest_nonzero_digitP w : element w != 0 -> exists pi : {additive L -> L},
  (forall x, element (lowest_nonzero_digit F w x) = pi (element x)) /\ pi (element w) != 0.
Proof.
move=> w0; pose j := find (fun c => c != 0%N) (digits p d w).
have found : has (fun c => c != 0%N) (digits p d w).
  apply: contraR w0 => /hasPn zeros; apply/eqP/big1 => i _; rewrite -(nth_digits _ _ (ltn_ord i)).
  have [/(mem_nth 0%N)/zeros/negPn/eqP->|/(nth_default 0%N)->] := ltnP i (size (digits p d w));
    by rewrite mul0r.
have lt_j : (j < d)%N.
  move: found; rewrite has_find => /leq_trans; apply; elim: (d) (w) => //= n IH x.
  by case: eqP => // _; apply: IH.
have lt_p x : (digit p x j < p)%N by rewrite ltn_mod ltnW.
exists (Additive (digit_of_additive lt_j)); split=> [x|] /=; rewrite /digit_of digit_number //.
  exact: element_nat (lt_p x).
by rewrite -(dvdn_charf char_p) /dvdn modn_small // -(nth_digits _ _ lt_j) (nth_find 0%N found).
Qed.

Let pair_of (r : row) := (poly r.1, poly r.2).

Lemma eliminate_complete fuel rows offset f : size rows = fuel ->
  generated (map pair_of rows) ((0, f) - pair_of offset) -> member (eliminate fuel rows offset) f.
Proof.
elim: fuel rows offset f => [|fuel IH] [|r rows] // offset f.
  by move=> _ /subr0_eq[image0 ->]; rewrite /= (all_zeroE M) -image0 eqxx /= subrr.
move=> [size_rows] [n rest]; rewrite /= (all_zeroE M); case: eqP => [r0|/eqP/first_nonzeroP].
  have /(_ _)/wrap[|] := IH rows offset (f - poly r.2 *+ n) size_rows.
    move: rest; rewrite addrAC pairMnE /= r0 mul0rn; congr (generated _ (_ - _)).
    by congr (_, _); rewrite /= subr0.
  by case: (eliminate _ _ _) => //= U in_U; exists n; rewrite addrAC.
set t := first_nonzero _ _; rewrite coef_in => /lowest_nonzero_digitP[pi [piE pi0]].
pose c (x : {poly L}) := - (pi (poly r.1)`_t)^-1 * pi x`_t.
pose P (x : {poly L} * {poly L}) : {poly L} * {poly L} :=
  (c x.1 *: poly r.1 + x.1, c x.1 *: poly r.2 + x.2).
have additive_P : additive P.
  move=> x y; rewrite /P /c /= coefB [pi _ in X in _ * X]raddfB mulrBr !scalerBl.
  by congr (_, _); rewrite /= opprD addrACA.
set clear := fun r' : row => add_row _ _ _ _.
have clearE r' : pair_of (clear r') = P (pair_of r').
  by rewrite /pair_of /= !plus_multipleE mulE oppE invE !piE // -!coef_in.
apply: (IH _ (clear offset)); first by rewrite size_map.
rewrite -map_comp (eq_map clearE) map_comp clearE; move/(generated_map additive_P): rest.
have multiple x : P (x *+ n) = P x *+ n := raddfMn (Additive additive_P) n x.
rewrite (additive_P _ (_ *+ n)) (additive_P (0, f)) multiple.
have -> : P (pair_of r) = 0 by rewrite /P /c /= mulNr mulVf ?coef_in // !scaleN1r !addNr.
by rewrite mul0rn subr0 {2}/P /c /= coef0 raddf0 mulr0 !scale0r !add0r.
Qed.

Lemma eliminate_sound (A : {additive {poly L} -> {poly L}}) b fuel rows offset f :
  {in rows, forall r : row, poly r.1 = A (poly r.2)} -> poly offset.1 = A (poly offset.2) + b ->
  member (eliminate fuel rows offset) f -> A f + b = 0.
Proof.
have stop (o : row) g : poly o.1 = A (poly o.2) + b ->
    member (if all_zero F o.1 then Some (o.2, [::]) else None) g -> A g + b = 0.
  by rewrite (all_zeroE M) => ->; case: eqP => // ? /subr0_eq->.
elim: fuel rows offset f => [|fuel IH] [|r rows] offset f rowsE offsetE /=; try exact: stop.
have rE := rowsE r (mem_head _ _); have restE := sub_in1 (@mem_behead _ (r :: rows)) rowsE.
rewrite (all_zeroE M); case: eqP => [r0|/eqP/first_nonzeroP].
  have := IH rows offset _ restE offsetE; case: (eliminate _ _ _) => //= U sound [n].
  by rewrite addrAC => /sound; rewrite raddfB raddfMn -rE r0 mul0rn subr0.
set t := first_nonzero _ _; set part := lowest_nonzero_digit _ _ => _.
have prime_scalar x : exists n, element (mul F (opp F (inv F (part (nth 0%N r.1 t)))) (part x)) = n%:R.
  rewrite mulE oppE element_power !element_nat ?ltn_mod ?(ltnW p_gt1) //.
  by rewrite -mulN1r -(natr_pred_char char_p) -natrX -!natrM; eexists.
apply: IH => [_ /mapP[r' /restE r'E ->]|] /=; rewrite !plus_multipleE.
  by have [n ->] := prime_scalar (nth 0%N r'.1 t); rewrite !scaler_nat raddfD raddfMn rE r'E.
have [n ->] := prime_scalar (nth 0%N offset.1 t).
by rewrite !scaler_nat raddfD raddfMn rE offsetE addrA.
Qed.

Section Restrict.
Variables (residual : seq nat -> seq nat) (Phi : {poly L} -> {poly L}).
Hypotheses (Phi_affine : affine Phi) (residualE : forall v, poly (residual v) = Phi (poly v)).

Lemma restrict_complete S f : member (Some S) f -> Phi f = 0 -> member (restrict F residual S) f.
Proof.
have graph : additive (fun g => (Phi g - Phi 0, g)) by move=> g h; rewrite Phi_affine.
move=> /(generated_map graph) in_S f0; apply: eliminate_complete => //; move: in_S.
rewrite Phi_affine f0 opprB addrA subrK -!map_comp /pair_of /= residualE; congr generated.
by apply: eq_map => v; rewrite /= minusE !residualE.
Qed.

Lemma restrict_sound S f : member (restrict F residual S) f -> Phi f = 0.
Proof.
move/(@eliminate_sound (Additive Phi_affine) (Phi 0)); rewrite /= !subrK; apply=> //.
by move=> _ /mapP[v _ ->]; rewrite minusE !residualE.
Qed.
End Restrict.

Lemma member_whole k (f : {poly L}) : (size f <= k)%N -> member (Some (whole F k)) f.
Proof.
move=> /leq_sizeP small; have unitE i c : (i < k)%N -> poly (unit_vector k i c) = element c *: 'X^i.
  move=> lt_i; apply/polyP => j; rewrite poly_mkseq coef_poly coefZ coefXn.
  by case: eqP => [->|_]; rewrite ?lt_i ?mulr1 // element0 mulr0 if_same.
rewrite /=; have -> : f - poly (mkseq (fun=> 0%N) k) = \poly_(i < k) f`_i.
  apply/polyP => i; rewrite coefB poly_mkseq !coef_poly element0 if_same subr0.
  by case: ltnP => // /small.
rewrite poly_def; apply: generated_sum => i; rewrite -[f`_i]numberK scaler_suml.
apply: generated_sum => j; rewrite -scalerA scaler_nat; apply: generated_multiple.
apply/mapP; exists (unit_vector k i (of_digits p (monomial 1 j))).
  by apply: (allpairs_f (fun i j => unit_vector k i (of_digits p (monomial 1 j))));
    rewrite mem_iota ltn_ord.
rewrite unitE // [element _]element_of_digits // /expand (bigD1 j) //= big1 => [|j'].
  by rewrite nth_ncons ltnn subnn mul1r addr0.
rewrite -val_eqE nth_ncons /= neq_ltn; case: ltnP => [|_] /=; rewrite ?mul0r // -subn_gt0.
by case: (_ - _)%N => //= n; rewrite nth_nil mul0r.
Qed.

Lemma walk_complete S f : member (Some S) f -> f \in map poly (walk F S).
Proof.
case: S => offset vs; rewrite /walk /=; elim: vs f => [f /subr0_eq->|v vs IH f [n]] /=.
  exact: mem_head.
have lt_n : (n %% p < p)%N by rewrite ltn_mod ltnW.
rewrite addrAC => /IH/mapP[g g_in gE]; apply/mapP; exists (plus_multiple F (n %% p)%N v g).
  by apply: (allpairs_f (fun c => plus_multiple F c v)); rewrite ?mem_iota.
by rewrite plus_multipleE element_nat // (natr_mod char_p) scaler_nat -gE addrC subrK.
Qed.

Lemma fixed_field_complete (c : base M) : c%:A \in map element (fixed_field F).
Proof.
pose Phi (f : {poly L}) := map_poly (sigma M) f - f; rewrite /fixed_field; set moved := fun v => _.
have: member (restrict F moved (whole F 1)) (c%:A)%:P.
  apply: (@restrict_complete _ Phi) => [f g|v||]; rewrite /Phi.
  - by rewrite rmorph0 !subr0 rmorphB /= !opprD addrACA.
  - by rewrite minusE (poly_map _ (frobeniusE M)).
  - exact/member_whole/size_polyC_leq1.
  by rewrite map_polyC /= Metric.sigma_scalar ?subrr //; apply: sigma_fixes.
case: restrict => // U /walk_complete/mapP[v v_in /polyP/(_ 0%N)].
by rewrite coefC coef_in /= => ->; rewrite map_f // (map_f (nth 0%N ^~ 0%N)).
Qed.
End Correctness.

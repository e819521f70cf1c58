(* The rank of columns over the fixed field, without a basis of that field and without division. *)
From mathcomp Require Import all_ssreflect all_algebra falgebra fieldext zify.
From SumRank Require Import Metric Interpolation.
From Oracle Require Import Residues Model Skew Linear.
Set Implicit Arguments.
Unset Strict Implicit.
Import GRing.Theory.

(** * The program *)

Section Program.
Variable F : field.

(* Columns modulo b: this map is linear over the fixed field, and kills exactly the multiples of b. *)
Definition modulo b columns :=
  let t := first_nonzero F b in
  let u := nth 0 b t in
  let minus_sigma_u := opp F (frobenius F u) in
  let others := set_nth 0 b t 0 in
  [seq let w := nth 0 x t in
       plus F (monomial (add F (mul F (frobenius F w) u) (mul F minus_sigma_u w)) t)
         (minus F (scale F u (set_nth 0 x t 0)) (scale F w others)) | x <- columns].

Fixpoint pivots_within fuel columns :=
  match fuel, columns with
  | fuel.+1, b :: columns =>
    if all_zero F b then false :: pivots_within fuel columns
    else true :: pivots_within fuel (modulo b columns)
  | _, _ => [::]
  end.

(* Which columns are independent of those before them. *)
Definition pivots columns := pivots_within (size columns) columns.

Definition rank_of columns := count id (pivots columns).
End Program.

(** * Correctness *)

Local Open Scope ring_scope.

Section Correctness.
Variables (F : field) (M : model F).
Local Notation K := (base M).
Local Notation L := (alphabet M).
Local Notation element := (element M).
Local Notation sigma := (sigma M).
Local Notation poly := (poly_in M).
Implicit Types b x : {poly L}.

Let fixes := @sigma_fixes F M.

Let reduce b t x := (sigma x`_t * b`_t - sigma b`_t * x`_t) *: 'X^t + (b`_t *: x - x`_t *: b).

Lemma moduloE v columns :
  map poly (modulo F v columns) = map (reduce (poly v) (first_nonzero F v)) (map poly columns).
Proof.
rewrite -!map_comp; apply: eq_map => w /=; set t := first_nonzero F v.
rewrite plusE monomialE addE 2!mulE oppE !frobeniusE mulNr minusE !scaleE -!coef_in; congr (_ + _).
apply/polyP => i; rewrite !(coefB, coefZ) !coef_in !nth_set_nth /=; case: eqP => // ->.
by rewrite element0 !mulr0 subrr mulrC subrr.
Qed.

Lemma reduce_linear b t (c : K) x x' :
  reduce b t (c%:A *: x + x') = c%:A *: reduce b t x + reduce b t x'.
Proof.
rewrite /reduce coefD coefZ rmorphD rmorphM sigma_scalar //; move: c%:A => a.
rewrite [a *: (_ + _)]scalerDr [RHS]addrACA; congr (_ + _).
  by rewrite scalerA -scalerDl mulrDl mulrDr opprD addrACA mulrBr (mulrCA _ a) -mulrA.
by rewrite scalerDr scalerDl opprD addrACA scalerBr !scalerA [b`_t * a]mulrC.
Qed.

Lemma reduce_kernel b t x : b`_t != 0 -> reduce b t x = 0 -> exists c : K, x = c%:A *: b.
Proof.
move=> b0 zero; have /polyP/(_ t) := zero.
rewrite coefD coefB !coefZ coefXn eqxx mulr1 (mulrC b`_t) subrr addr0 coef0 => top.
have: x`_t / b`_t \in 1%VS.
  by rewrite -fixes fmorph_div eqr_div ?fmorph_eq0 // (subr0_eq top) mulrC.
case/vlineP => c cE; exists c; move: zero; rewrite /reduce top scale0r add0r -cE => /subr0_eq.
by move/(canRL (scalerK b0)); rewrite scalerA mulrC.
Qed.

Lemma pivots_modulo (V : vectType K) (phi : V -> {poly L}) (U : {vspace V}) vs columns :
  (forall c v w, phi (c *: v + w) = c%:A *: phi v + phi w) -> (forall v, (phi v == 0) = (v \in U)) ->
  map poly columns = map phi vs ->
  (count id (pivots_within F (size vs) columns) + \dim U)%N = \dim (U + <<vs>>).
Proof.
elim: vs phi U columns => [|v vs IH] phi U [|b columns] // phi_linear kernel.
  by rewrite span_nil addv0.
move=> [bE columnsE]; rewrite /= (all_zeroE M) span_cons addvA; have [b0|b0] := eqVneq (poly b) 0.
  have /addv_idPl-> : (<[v]> <= U)%VS by rewrite -memvE -kernel -bE b0.
  exact: IH phi_linear kernel columnsE.
pose t := first_nonzero F b; rewrite /= add1n addSnnS.
have -> : (\dim U).+1 = \dim (U + <[v]>).
  have [le_dim eq_dim] := dimv_leqif_sup (addvSl U <[v]>).
  move: eq_dim; rewrite subv_add subvv -memvE -kernel -bE (negPf b0) /=.
  have := (dimv_add_leqif U <[v]>).1; rewrite dim_vline.
  by move: (\dim U) (\dim (U + _)) (v != 0) le_dim; clear; lia.
apply: (IH (reduce (poly b) t \o phi)) => [c w w'|w|] /=; last by rewrite moduloE columnsE -map_comp.
  by rewrite phi_linear reduce_linear.
apply/eqP/memv_addP => [/(reduce_kernel (first_nonzeroP b0))[c wE]|[u]].
  exists (- c *: v + w); first by rewrite -kernel phi_linear wE bE !scaleNr addNr.
  by exists (c *: v); rewrite ?memvZ ?memv_line // addrC scaleNr addNKr.
rewrite -kernel => /eqP u0 [_ /vlineP[c ->] ->]; rewrite addrC phi_linear reduce_linear u0 -bE.
by rewrite /reduce coef0 rmorph0 !(mulr0, mul0r) (mulrC (sigma _)) !(subrr, scale0r, scaler0, addr0).
Qed.

Section Columns.
Variable lambda : nat.
Implicit Type v : {ffun 'I_lambda -> L}.

Definition listed v := poly_of_coefficients v.

Lemma coef_listed v i : (listed v)`_i = if insub i is Some t then v t else 0.
Proof. by rewrite coef_rVpoly; case: insub => // t; rewrite mxE. Qed.

Lemma listed_mkseq (c : nat -> nat) v : (forall t : 'I_lambda, element (c t) = v t) -> poly (mkseq c lambda) = listed v.
Proof.
move=> cE; apply/polyP => i; rewrite poly_mkseq coef_poly coef_listed.
by case: insubP => [t -> <-|/negPf->]; rewrite ?cE.
Qed.

Lemma listed_eq0 v : (listed v == 0) = (v == 0).
Proof.
apply/eqP/eqP => [/polyP zero|->].
  by apply/ffunP => t; have := zero t; rewrite coef_listed valK coef0 ffunE.
by apply/polyP => i; rewrite coef_listed coef0; case: insub => // t; rewrite ffunE.
Qed.

Lemma listedB v w : listed (v - w) = listed v - listed w.
Proof. by apply/polyP => i; rewrite coefB !coef_listed; case: insub => [t|]; rewrite ?ffunE ?subr0. Qed.

Lemma rank_of_listed columns vs : map poly columns = map listed vs -> rank_of F columns = \dim <<vs>>.
Proof.
move=> columnsE; rewrite -[<<vs>>%VS]add0v -(@pivots_modulo _ listed _ _ columns) //.
- by rewrite dimv0 addn0 -(size_map listed) -columnsE size_map.
- move=> c v w; apply/polyP => i; rewrite coefD coefZ !coef_listed mulr_algl.
  by case: insub => [t|]; rewrite ?ffunE // scaler0 addr0.
by move=> v; rewrite listed_eq0 memv0.
Qed.
End Columns.

Lemma rank_unfolded n (y : nat -> L) : rank n (column 1 y) = rank n y.
Proof.
have entry_linear : linear (fun v : {ffun 'I_1 -> L} => v ord0) by move=> c v w; rewrite !ffunE.
pose entry := linfun (Linear entry_linear).
have /eqP kernel : lker entry == 0%VS.
  by apply/lker0P => v w; rewrite !lfunE => /= same; apply/ffunP => t; rewrite (ord1 t).
rewrite /rank -(@limg_dim_eq _ _ _ entry) ?kernel ?capv0 // limg_span -map_comp.
by congr (\dim <<_>>); apply: eq_map => j; rewrite /= lfunE /= ffunE muln1 addn0.
Qed.

Lemma rank_of_elements n (x : nat -> nat) (y : nat -> L) : (forall j, (j < n)%N -> element (x j) = y j) ->
  rank_of F (mkseq (fun j => [:: x j]) n) = rank n y.
Proof.
move=> xE; rewrite -rank_unfolded; apply: rank_of_listed; rewrite -!map_comp.
apply/eq_in_map => j; rewrite mem_iota => /xE /= yE; apply: (@listed_mkseq 1 (fun=> x j)) => t.
by rewrite ffunE (ord1 t) muln1 addn0.
Qed.
End Correctness.

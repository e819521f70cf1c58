(* Ordinary polynomials, in which X commutes: products, remainders, and a test of irreducibility. *)
From mathcomp Require Import all_ssreflect all_algebra falgebra fieldext galois finfield zify.
From Oracle Require Import Residues Model Skew.
Set Implicit Arguments.
Unset Strict Implicit.
Import GRing.Theory.

(** * The program *)

Section Program.
Variable F : field.
Implicit Types f g : seq nat.

Definition sum_of n (term : nat -> nat) := foldr (fun j => add F (term j)) 0 (iota 0 n).

(* The polynomial over F_p whose value at z is x. *)
Definition digit_list x := mkseq (digit (characteristic F) x) (degree F).

Definition horner_value f x := foldr (fun c rest => add F (mul F rest x) c) 0 f.

Fixpoint times f g := if f is c :: f then plus_multiple F c g (0 :: times f g) else [::].

Definition remainder f g :=
  let g := trim F g in
  if nilp g then f else
  let n := size g - 1 in
  let unit := inv F (nth 0 g n) in
  trim F (long_division F (times^~ g) (fun _ c => mul F c unit) n (size f - n) f).2.

Fixpoint square_modulo g f fuel (n : nat) :=
  if fuel isn't fuel.+1 then [:: 1] else if n == 0 then [:: 1] else
  let half := square_modulo g f fuel (n %/ 2) in
  let square := remainder (times half half) g in
  if n %% 2 == 0 then square else remainder (times f square) g.

(* f^n modulo g *)
Definition power_modulo g f n := square_modulo g f n n.

(* Over the subfield of q elements, g has no factor of degree i if X^(q^i) - X is a unit modulo g. *)
Definition has_no_factor q g :=
  let r := size (trim F g) - 1 in
  let X := [:: 0; 1] in
  let is_unit f := all_zero F (minus F (power_modulo g f (q ^ r - 1)) [:: 1]) in
  all (fun i => is_unit (minus F (power_modulo g X (q ^ i)) X)) (iota 1 (r - 1)).
End Program.

(** * Correctness *)

Lemma all_iota (P : pred nat) n : all P (iota 0 n) = [forall i : 'I_n, P i].
Proof. by rewrite -val_enum_ord all_map; apply/allP/forallP => each i *; apply: each; rewrite ?mem_enum. Qed.

Local Open Scope ring_scope.

Section Correctness.
Variables (F : field) (M : model F).
Local Notation element := (element M).
Local Notation poly := (poly_in M).

Lemma sum_ofE n term : element (sum_of F n term) = \sum_(j < n) element (term j).
Proof.
rewrite -(big_mkord xpredT (element \o term)) /index_iota subn0 /sum_of.
by elim: (iota 0 n) => [|j js IH]; rewrite ?big_nil ?element0 // big_cons addE IH.
Qed.

Lemma digit_listE x : poly (digit_list F x) = \poly_(i < degree F) (digit (characteristic F) x i)%:R.
Proof. by rewrite poly_mkseq; apply: eq_poly => i; rewrite element_nat // ltn_mod ltnW ?(characteristic_gt1 M). Qed.

Lemma size_trim f : size (trim F f) = size (poly f).
Proof. by rewrite -trimE size_map. Qed.

Lemma poly_cat f g : poly (f ++ g) = poly f + poly g * 'X^(size f).
Proof.
elim: f => [|c f IH] /=; first by rewrite add0r mulr1.
by rewrite !poly_cons IH mulrDl exprSr mulrA addrAC.
Qed.

Lemma horner_valueE f x : element (horner_value F f x) = (poly f).[element x].
Proof.
by elim: f => [|c f IH]; rewrite ?horner0 ?element0 // poly_cons hornerMXaddC addE mulE IH.
Qed.

Lemma poly_one : poly [:: 1%N] = 1.
Proof. by rewrite poly_cons mul0r add0r element1. Qed.

Lemma timesE f g : poly (times F f g) = poly f * poly g.
Proof.
elim: f => [|c f IH] /=; first by rewrite mul0r.
by rewrite plus_multipleE !poly_cons IH element0 addr0 mulrDl mulrAC mul_polyC addrC.
Qed.

Lemma remainderE f g : poly (remainder F f g) = poly f %% poly g.
Proof.
rewrite /remainder /nilp size_trim size_poly_eq0.
have [->|g0] := eqVneq (poly g) 0; rewrite ?modp0 // poly_trim; set n := (_ - 1)%N.
have size_g : size (poly g) = n.+1 by rewrite /n subn1 -polySpred.
have lead0 : (poly g)`_n != 0 by move: g0; rewrite -lead_coef_eq0 lead_coefE size_g.
set by_g := fun q => times _ _ _; set term := fun _ c => mul _ _ _.
have [q q'|q|j c||fE small] := @long_divisionP F M by_g term n (fun q => q * poly g) _ _ _ (size f - n)%N f.
- exact: mulrDl.
- by rewrite timesE poly_trim.
- rewrite /= -scalerAl coefZ coefXnM ltnNge leq_addr addKn mulE invE -coef_in poly_trim ?divfK //.
  split=> //; apply: leq_trans (size_scale_leq _ _) (leq_trans (size_mul_leq _ _) _).
  by rewrite size_polyXn size_g.
- by apply: leq_trans (size_in M f) _; clear; lia.
by apply: modpP fE _; rewrite size_g.
Qed.

Lemma power_moduloE g f n : poly (power_modulo F g f n) %% poly g = poly f ^+ n %% poly g.
Proof.
rewrite /power_modulo; move: {2 3}n (leqnn n) => fuel.
elim: fuel n => [[]//|fuel IH n le_n] /=; first by rewrite poly_one.
case: eqP => [->|n0]; first by rewrite poly_one.
set square := remainder F _ g; have squareE : poly square %% poly g = poly f ^+ (n %/ 2 * 2) %% poly g.
  rewrite remainderE modp_mod timesE exprM expr2; have /IH half : (n %/ 2 <= fuel)%N by move: le_n n0; clear; lia.
  by rewrite -modp_mul half modp_mul mulrC -modp_mul half modp_mul.
rewrite [in RHS](divn_eq n 2) modn2; case: odd; rewrite /= ?addn0 //.
by rewrite remainderE modp_mod timesE -modp_mul squareE modp_mul addn1 exprS.
Qed.

Lemma has_no_factor_coprime q g i : (1 < q)%N -> has_no_factor F q g ->
  (0 < i < (size (poly g)).-1)%N -> coprimep (poly g) ('X^(q ^ i) - 'X).
Proof.
rewrite /has_no_factor size_trim [(size _ - 1)%N]subn1; move: (size _).-1 => r q_gt1 /allP units range.
have /units : i \in iota 1 (r - 1) by rewrite mem_iota; move: range; clear; lia.
rewrite (all_zeroE M) minusE poly_one subr_eq0 => /eqP unit; have := coprimep1 (poly g).
rewrite -unit -coprimep_modr power_moduloE coprimep_modr coprimep_pexpr; last first.
  by rewrite subn_gt0 (ltn_exp2l 0) //; move: range; clear; lia.
rewrite -coprimep_modr minusE modpD power_moduloE -modpD coprimep_modr.
by rewrite poly_cons poly_one element0 addr0 mul1r.
Qed.
End Correctness.

(* A root of a factor of degree at most i lies in a field of at most q^i elements. *)
Lemma irreducible_by_powers (K : finFieldType) (f : {poly K}) : (1 < size f)%N ->
  (forall i, (0 < i < (size f).-1)%N -> coprimep f ('X^(#|K| ^ i) - 'X)) -> irreducible_poly f.
Proof.
move=> size_f coprime; split=> // g size_g divides; have f0 : f != 0 by rewrite -size_poly_gt0 ltnW.
rewrite -dvdp_size_eqp // eqn_leq dvdp_leq //= leqNgt; apply/negP => small.
have g0 : g != 0 by apply: contraTneq divides => ->; rewrite dvd0p.
have [L [[|z zs] split_g _]] := FinSplittingFieldFor g0.
  by move/eqp_size: split_g size_g; rewrite big_nil size_poly1 size_map_poly => ->.
have g_root : root (map_poly (in_alg L) g) z by rewrite (eqp_root split_g) root_prod_XsubC mem_head.
have /coprime : (0 < adjoin_degree 1 z < (size f).-1)%N.
  have over : map_poly (in_alg L) g \is a polyOver 1%VS by apply/polyOver1P; exists g.
  have := dvdp_leq _ (minPoly_dvdp over g_root); rewrite map_poly_eq0 size_map_poly size_minPoly.
  by move=> /(_ g0) large; rewrite ltn_predRL (leq_ltn_trans large).
move/(coprimep_dvdr divides); rewrite -(coprimep_map [rmorphism of in_alg L]) => /coprimep_root/(_ g_root).
rewrite rmorphB /= map_polyXn map_polyX hornerD hornerN hornerXn hornerX subr_eq0.
by have := memv_adjoin 1 z; rewrite (Fermat's_little_theorem <<1; z>>%AS) dim_Fadjoin dimv1 muln1 => ->.
Qed.

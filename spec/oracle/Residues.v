(* Arithmetic in F_p[z]/(modulus), on the numbers that files use: sum c_i p^i stands for sum c_i z^i.

   The lemmas hold at any root z of the modulus in characteristic p.  The modulus
   need not be irreducible yet, so they also serve the test that it is. *)
From Coq Require PeanoNat.
From mathcomp Require Import all_ssreflect all_algebra zify.
Set Implicit Arguments.
Unset Strict Implicit.
Import GRing.Theory.

(** * The program *)

Record field := Field {
  characteristic : nat; modulus : seq nat; base_degree : nat;
  degree : nat; order : nat;
  add : nat -> nat -> nat; mul : nat -> nat -> nat; frobenius : nat -> nat;
  generator : nat }.

Section Power.
Variable times : nat -> nat -> nat.

Fixpoint square_and_multiply fuel x (n : nat) :=
  if fuel isn't fuel.+1 then 1 else if n == 0 then 1 else
  let rest := square_and_multiply fuel (times x x) (n %/ 2) in
  if n %% 2 == 0 then rest else times x rest.

Definition power x n := square_and_multiply n x n.
End Power.

(* A working form V of the residues.  [accumulate c v w] is c v + w, and [times_z v] is z v. *)
Record form V := Form {
  unpack : nat -> V; pack : V -> nat; accumulate : nat -> V -> V -> V; times_z : V -> V }.

Section Program.
Variables (p d : nat).

Definition digit x i := x %/ p ^ i %% p.

Fixpoint digits n (x : nat) :=
  if n isn't n.+1 then [::] else if x == 0 then [::] else x %% p :: digits n (x %/ p).

Definition of_digits := foldr (fun c x => c %% p + p * x) 0.

Fixpoint add_multiple c (v w : seq nat) :=
  match v, w with
  | x :: v, y :: w => c * x + y :: add_multiple c v w
  | x :: v, [::] => c * x :: add_multiple c v [::]
  | [::], _ => w
  end.

(* Lists of coefficients, which are reduced modulo p only when packed. *)
Definition list_form (modulus : seq nat) :=
  let z_to_d := [seq (p - 1) * c %% p | c <- take d modulus] in
  let accumulate (c : nat) v w := if c == 0 then w else add_multiple c v w in
  Form (digits d) of_digits accumulate
    (fun v => accumulate (nth 0 v (d - 1) %% p) z_to_d (0 :: take (d - 1) v)).

(* For p = 2 the number is its own list of bits. *)
Definition binary_form (modulus : seq nat) :=
  let bits := of_digits modulus in
  Form id id (fun c v w => if c == 0 then w else Nat.lxor v w)
    (fun v => if Nat.testbit v (d - 1) then Nat.lxor (v + v) bits else v + v).

Section Operations.
Variables (V : Type) (R : form V).

(* total + sum_i (digit i of x) rows_i *)
Fixpoint combine rows (x : nat) total :=
  if rows isn't row :: rows then total else if x == 0 then total else
  combine rows (x %/ p) (accumulate R (x %% p) row total).

(* The same for the rows row, z row, z^2 row, ..., made only as far as x has digits. *)
Fixpoint combine_shifts n row x total :=
  if n isn't n.+1 then total else if x < p then accumulate R x row total else
  combine_shifts n (times_z R row) (x %/ p) (accumulate R (x %% p) row total).

Definition add_in (x y : nat) :=
  if x == 0 then y else pack R (accumulate R 1 (unpack R x) (unpack R y)).

Definition mul_in x y :=
  let product x y := if x == 0 then 0 else pack R (combine_shifts d (unpack R y) x (unpack R 0)) in
  if x <= y then product x y else product y x.

Definition field_in modulus e :=
  let z := pack R (times_z R (unpack R 1)) in
  let images := map (unpack R) (traject (mul_in (power mul_in z (p ^ e))) 1 d) in
  Field p modulus e d (p ^ d) add_in mul_in (fun x => pack R (combine images x (unpack R 0))) z.
End Operations.
End Program.

(* F_p[z]/(modulus) with sigma(x) = x^(p^e). *)
Definition make_field (p : nat) modulus e :=
  let d := size modulus - 1 in
  if p == 2 then field_in p d (binary_form p d modulus) modulus e
  else field_in p d (list_form p d modulus) modulus e.

(** * Digits *)

Section Digits.
Variable p : nat.
Hypothesis p_gt1 : 1 < p.

Lemma digit_of0 i : digit p 0 i = 0. Proof. by rewrite /digit div0n mod0n. Qed.
Lemma digit0 x : digit p x 0 = x %% p. Proof. by rewrite /digit divn1. Qed.
Lemma digitS x i : digit p x i.+1 = digit p (x %/ p) i. Proof. by rewrite /digit expnS divnMA. Qed.

Lemma nth_digits n x i : i < n -> nth 0 (digits p n x) i = digit p x i.
Proof.
elim: n x i => // n IH x i /=; case: eqP => [->|_]; first by rewrite nth_nil digit_of0.
by case: i => [|i /IH] /=; rewrite ?digit0 ?digitS.
Qed.

Lemma digit_of_digits v i : digit p (of_digits p v) i = nth 0 v i %% p.
Proof.
have p_gt0 := ltnW p_gt1.
elim: v i => [|c v IH] [|i] /=; rewrite ?digit_of0 ?mod0n // addnC mulnC.
  by rewrite digit0 modnMDl modn_mod.
by rewrite digitS divnMDl // divn_small ?ltn_mod // addn0.
Qed.

Lemma of_digitsK n x : of_digits p (mkseq (digit p x) n) = x %% p ^ n.
Proof.
elim: n x => [|n IH] x; first by rewrite modn1.
rewrite /mkseq /= (iotaDl 1 0) -map_comp (eq_map (digitS x)) IH digit0 modn_mod.
by rewrite modn_divl -expnSr addnC mulnC -(@modn_dvdm (p ^ n.+1) x p) -?divn_eq // dvdn_exp.
Qed.
End Digits.

Lemma testbitE x i : Nat.testbit x i = digit 2 x i :> nat.
Proof.
elim: i x => [|i IH] x; rewrite ?digit0 ?digitS /= ?IH; have := PeanoNat.Nat.div2_odd x.
  by case: (Nat.odd x) (Nat.div2 x) => /=; lia.
by case: (Nat.odd x) (Nat.div2 x) => /= half xE; congr digit; lia.
Qed.

(** * What the numbers stand for *)

Local Open Scope ring_scope.

Definition expand (L : ringType) (z : L) n (c : nat -> nat) := \sum_(i < n) (c i)%:R * z ^+ i.

Section Meaning.
Variables (L : fieldType) (z : L) (p d : nat) (modulus : seq nat).
Hypotheses (char_p : p \in [char L]) (d_gt0 : (0 < d)%N).
Hypothesis z_root : z ^+ d + expand z d (nth 0%N modulus) = 0.
Local Notation expand := (expand z d).
Local Notation element x := (expand (digit p x)).

Let p_gt1 : (1 < p)%N. Proof. exact/prime_gt1/(charf_prime char_p). Qed.

Lemma natr_mod c : (c %% p)%:R = c%:R :> L.
Proof. exact: GRing.natr_mod_char. Qed.

Lemma natr_pred_char : (p - 1)%:R = -1 :> L.
Proof. by rewrite natrB ?(ltnW p_gt1) // (charf0 char_p) sub0r. Qed.

Lemma element_small c : (c < p)%N -> element c = c%:R.
Proof.
move=> lt_c; rewrite /Residues.expand -(prednK d_gt0) big_ord_recl digit0 natr_mod mulr1.
by rewrite big1 ?addr0 // => i _; rewrite digitS divn_small // digit_of0 mul0r.
Qed.

Let element0 : element 0%N = 0. Proof. exact/element_small/ltnW. Qed.
Let element1 : element 1%N = 1. Proof. exact: element_small. Qed.

Lemma element_of_digits v : element (of_digits p v) = expand (nth 0%N v).
Proof. by apply: eq_bigr => i _; rewrite digit_of_digits // natr_mod. Qed.

Let expand_shift c c' : c' 0%N = 0%N -> (forall i, (i < d - 1)%N -> c' i.+1 = c i) ->
  z * expand c = (c (d - 1)%N)%:R * z ^+ d + expand c'.
Proof.
rewrite /Residues.expand; case: (d) d_gt0 => // n _; rewrite subn1 /= => c'0 c'S.
rewrite big_ord_recr big_ord_recl c'0 mul0r add0r mulrDr addrC mulrCA -exprS mulr_sumr.
by congr (_ + _); apply: eq_bigr => i _; rewrite c'S // mulrCA -exprS.
Qed.

Let z_to_d : z ^+ d = - expand (nth 0%N modulus).
Proof. by apply/eqP; rewrite -addr_eq0 z_root. Qed.

Definition represents V (R : form V) (value : V -> L) :=
  [/\ forall x, value (unpack R x) = element x, forall v, element (pack R v) = value v,
      forall c v w, (c < p)%N -> value (accumulate R c v w) = c%:R * value v + value w
    & forall v, value (times_z R v) = z * value v].

Lemma list_form_represents : represents (list_form p d modulus) (fun v => expand (nth 0%N v)).
Proof.
have accumulateE c v w : expand (nth 0%N (if c == 0%N then w else add_multiple c v w)) =
    c%:R * expand (nth 0%N v) + expand (nth 0%N w).
  case: eqP => [->|_]; first by rewrite mul0r add0r.
  rewrite mulr_sumr -big_split; apply: eq_bigr => -[i _] _ /=.
  rewrite mulrA -mulrDl -natrM -natrD; congr (_%:R * _).
  by elim: v w i => [|x v IH] [|y w] [|i] /=; rewrite ?IH ?nth_nil ?muln0 ?addn0.
split=> [x|v|c v w _|v] /=; [|exact: element_of_digits|exact: accumulateE|].
  by apply: eq_bigr => i _; rewrite nth_digits.
rewrite accumulateE natr_mod (@expand_shift _ (nth 0%N (0%N :: take (d - 1) v))) //; last first.
  by move=> i lt_i; rewrite /= nth_take.
congr (_ * _ + _); rewrite z_to_d -sumrN; apply: eq_bigr => i _.
rewrite -mulNr -(nth_take 0%N (ltn_ord i) modulus); congr (_ * _).
elim: (take _ _) (val i) => [|c m IH] [|j] /=; rewrite ?oppr0 //.
by rewrite natr_mod natrM natr_pred_char mulN1r.
Qed.

Lemma binary_form_represents : p = 2%N -> represents (binary_form p d modulus) (fun v => element v).
Proof.
move=> p2; have char2 : 2%N \in [char L] by rewrite -p2.
have xorE v w : element (Nat.lxor v w) = element v + element w.
  rewrite -big_split p2; apply: eq_bigr => i _ /=; rewrite -mulrDl -!testbitE PeanoNat.Nat.lxor_spec.
  by do 2!case: Nat.testbit; rewrite /= ?addr0 ?add0r ?(addrr_char2 char2).
split=> [||c v w|v] //=.
  by rewrite {1}p2; case: c => [|[|]] //= _; rewrite ?mul0r ?add0r ?mul1r ?xorE.
rewrite (@expand_shift _ (digit p (v + v))); first last.
- by move=> i _; rewrite digitS p2; congr digit; lia.
- by rewrite digit0 p2; lia.
have -> : digit p v (d - 1) = Nat.testbit v (d - 1) by rewrite testbitE p2.
case: Nat.testbit; last by rewrite mul0r add0r.
by rewrite xorE element_of_digits z_to_d (oppr_char2 char2) mul1r addrC.
Qed.

Lemma powerE times : (forall x y, element (times x y) = element x * element y) ->
  forall x n, element (power times x n) = element x ^+ n.
Proof.
move=> timesE x n; rewrite /power; move: {2 3}n (leqnn n) => fuel.
elim: fuel n x => [[]//|fuel IH] m x le_m /=.
case: eqP => [->//|m0]; rewrite [in RHS](divn_eq m 2) exprD mulnC exprM expr2 -timesE -IH; last lia.
by rewrite modn2; case: odd; rewrite /= ?mulr1 // timesE mulrC.
Qed.

Definition computes (F : field) e :=
  [/\ forall x y, element (add F x y) = element x + element y,
      forall x y, element (mul F x y) = element x * element y,
      forall x, element (frobenius F x) = element x ^+ (p ^ e)
    & element (generator F) = z].

Lemma field_in_computes V (R : form V) value e :
  represents R value -> computes (field_in p d R modulus e) e.
Proof.
case=> unpackE packE accumulateE times_zE; have p_gt0 := ltnW p_gt1.
have combineE rows x total : value (combine p R rows x total) =
    \sum_(i < size rows) (digit p x i)%:R * value (nth (unpack R 0) rows i) + value total.
  elim: rows x total => [|row rows IH] x total /=; first by rewrite big_ord0 add0r.
  case: eqP => [->|_]; first by rewrite big1 ?add0r // => i _; rewrite digit_of0 mul0r.
  rewrite IH accumulateE ?ltn_mod // big_ord_recl digit0 addrCA addrA; congr (_ + _ + _).
  by apply: eq_bigr => i _; rewrite digitS.
have shiftsE n row x total : value (combine_shifts p R n row x total) =
    Residues.expand z n (digit p x) * value row + value total.
  rewrite /Residues.expand; elim: n row x total => [|n IH] row x total /=.
    by rewrite big_ord0 mul0r add0r.
  rewrite big_ord_recl digit0 mulr1; case: ltnP => [lt_x|_].
    rewrite accumulateE // natr_mod big1 ?addr0 // => i _.
    by rewrite digitS divn_small // digit_of0 mul0r.
  rewrite IH accumulateE ?ltn_mod // times_zE addrCA addrA mulrDl mulrA; congr (_ + _ * _ + _).
  by rewrite mulr_suml; apply: eq_bigr => i _; rewrite digitS -mulrA -exprSr.
have mulE x y : element (mul_in p d R x y) = element x * element y.
  rewrite /mul_in; case: leqP => _; [|rewrite mulrC]; case: eqP => [->|_];
    by rewrite ?packE ?shiftsE ?unpackE element0 ?mul0r ?addr0.
have zE : element (pack R (times_z R (unpack R 1))) = z.
  by rewrite packE times_zE unpackE element1 mulr1.
split=> [x y|//|x|//] /=.
  rewrite /add_in; case: eqP => [->|_]; first by rewrite element0 add0r.
  by rewrite packE accumulateE // mul1r !unpackE.
have char_power : [char L].-nat (p ^ e)%N by rewrite pnatX pnatE ?char_p ?(charf_prime char_p).
have power0 : 0 ^+ (p ^ e) = 0 :> L by rewrite expr0n expn_eq0 gtn_eqF.
have powerD (a b : L) := exprDn_char a b char_power.
rewrite packE combineE unpackE element0 addr0 size_map size_traject.
rewrite (big_morph (fun a => a ^+ (p ^ e)) powerD power0); apply: eq_bigr => -[i lt_i] _ /=.
rewrite (nth_map 1%N) ?size_traject // nth_traject // unpackE exprMn exprAC; congr (_ * _).
  by elim: (digit _ _ _) => // c IH; rewrite mulrS powerD expr1n -IH.
by elim: i {lt_i} => //= i IH; rewrite mulE IH (powerE mulE) zE exprS.
Qed.

Lemma make_field_computes e : d = (size modulus - 1)%N -> computes (make_field p modulus e) e.
Proof.
rewrite /make_field => <-; case: eqP => [/binary_form_represents|_]; first exact: field_in_computes.
exact: field_in_computes list_form_represents.
Qed.
End Meaning.

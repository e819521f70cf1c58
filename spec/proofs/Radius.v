(* The arithmetic of both decoders: degrees, unknowns and radii.

   On natural numbers, - stops at 0 and %/ rounds down.  The printed radii are
   exact rationals, with neither effect. *)
From mathcomp Require Import all_ssreflect all_algebra zify.
Set Implicit Arguments.
Unset Strict Implicit.
Import GRing.Theory Num.Theory.

(* The number of coefficients in (Q_0, ..., Q_s). *)
Definition unknowns D k s := (D + k) + s * (D + 1).

(** * LRS (section 3) *)

Definition lrs_degree n k s := (n - k + 1) %/ (s + 1).

Definition lrs_printed_radius (n k s : nat) : rat := (s%:R / (s%:R + 1) * (n%:R - k%:R))%R.

(* The printed radius, rounded down. *)
Definition lrs_radius n k s := s * (n - k) %/ (s + 1).

(* The most errors that the root count allows. *)
Definition lrs_guaranteed_radius n k s := n - k - lrs_degree n k s.

(* The count in Lemma 3.4. *)
Lemma lrs_more_unknowns n k s : n < unknowns (lrs_degree n k s) k s.
Proof. by rewrite /unknowns /lrs_degree; nia. Qed.

Lemma lrs_radiusP n k s e :
  k <= n -> (e <= lrs_radius n k s) = (e%:R <= lrs_printed_radius n k s)%R.
Proof.
move=> le_kn; rewrite /lrs_printed_radius -natrB // -(natrD _ s 1) mulrAC.
by rewrite ler_pdivl_mulr ?ltr0n ?leq_divRL ?addn1 // -!natrM ler_nat.
Qed.

Lemma lrs_guaranteed_radiusP n k s e : 1 <= s -> 1 <= k <= n ->
  (e <= lrs_guaranteed_radius n k s) = (n - e > lrs_degree n k s + k - 1).
Proof.
move=> s_gt0 k_range; have : lrs_degree n k s <= n - k by rewrite /lrs_degree; nia.
by rewrite /lrs_guaranteed_radius; lia.
Qed.

(* The last step of Lemma 3.5. *)
Theorem lrs_root_count n k s e : 1 <= s -> 1 <= k <= n ->
  (e%:R <= lrs_printed_radius n k s)%R -> n - e > lrs_degree n k s + k - 1.
Proof.
move=> s_gt0 /andP[k_gt0 le_kn]; rewrite -lrs_radiusP // leq_divRL ?addn1 // => le_e.
have := leq_trunc_div (n - k + 1) (s + 1); rewrite -/(lrs_degree n k s).
by move: (lrs_degree _ _ _) => D; nia.
Qed.

(** * FLRS (section 4) *)

(* The number of interpolation conditions that one column gives. *)
Definition windows lambda s := lambda - s + 1.

Definition flrs_degree n k lambda s := (n * windows lambda s - k + 1) %/ (s + 1).

Definition flrs_printed_radius (n k lambda s : nat) : rat :=
  (let w := lambda%:R - s%:R + 1 in s%:R / (s%:R + 1) * ((n%:R * w - k%:R + 1) / w))%R.

(* The largest integer strictly below the printed radius. *)
Definition flrs_radius n k lambda s :=
  (s * (n * windows lambda s - k + 1) - 1) %/ ((s + 1) * windows lambda s).

(* Lemma 4.5: ceil(k / m) (s - 1). *)
Definition dimension_bound k m s := (k + m - 1) %/ m * (s - 1).

(* The count in Lemma 4.2. *)
Lemma flrs_more_unknowns n k lambda s :
  n * windows lambda s < unknowns (flrs_degree n k lambda s) k s.
Proof. exact: lrs_more_unknowns. Qed.

Section Folded.
Variables n k lambda s : nat.
Let w := windows lambda s.
Hypotheses (s_range : 1 <= s <= lambda) (k_range : 1 <= k <= n * w).

Let below_printed e :
  (e%:R < flrs_printed_radius n k lambda s)%R = (e * ((s + 1) * w) < s * (n * w - k + 1)).
Proof.
have [[_ le_s] [_ le_k]] := (andP s_range, andP k_range).
rewrite /flrs_printed_radius -natrB // -!(natrD _ _ 1) -natrM -natrB // -(natrD _ _ 1).
rewrite mulf_div -!natrM ltr_pdivl_mulr; first by rewrite -natrM ltr_nat.
by rewrite ltr0n muln_gt0 !addn1.
Qed.

Lemma flrs_radiusP e :
  (e <= flrs_radius n k lambda s) = (e%:R < flrs_printed_radius n k lambda s)%R.
Proof.
rewrite below_printed leq_divRL -/w; last by rewrite muln_gt0 /w /windows !addn1.
have : 0 < s * (n * w - k + 1) by rewrite muln_gt0 addn1 andbT; lia.
by move: (s * _) (e * _); lia.
Qed.

(* Lemma 4.4: the roots outnumber the degree exactly when e is strictly below
   the printed radius. *)
Theorem flrs_root_count e :
  (n - e) * w > flrs_degree n k lambda s + k - 1 <-> (e%:R < flrs_printed_radius n k lambda s)%R.
Proof.
rewrite below_printed /flrs_degree -/w mulnBl [e * (_ * _)]mulnCA.
move: (n * w) (e * w) k_range => N x k_le; set M := N - k + 1.
have -> : (M %/ (s + 1) + k - 1 < N - x) = (M %/ (s + 1) < M - x).
  by move: (_ %/ _); rewrite /M; lia.
by rewrite ltn_divLR ?addn1 //; move: M => M; nia.
Qed.
End Folded.

(* The seeded and searched data of the subcodes, by the rules of docs/subcodes.md and docs/fields.md.
   Nothing here is proved.  Proved code then checks that the data make a subcode of the theorems. *)
open Proved

let up_to n = iota Z.zero n
let same field x y = is_zero field (sub field x y)
let to_the_p field j x = power field.mul x (expn field.characteristic j)
let rec first_from number suits = if suits number then number else first_from (Z.succ number) suits

(* SplitMix64, as a source of random elements. *)
let random_elements field seed =
  let state = ref seed and low x = Z.extract x 0 64 in
  let mix x shift factor = low Z.((x lxor (x asr shift)) * of_string factor) in
  let rec below bound =
    state := low Z.(!state + of_string "0x9e3779b97f4a7c15");
    let draw = mix (mix (mix !state 30 "0xbf58476d1ce4e5b9") 27 "0x94d049bb133111eb") 31 "1" in
    if Z.(lt draw ((one lsl 64) mod bound)) then below bound else Z.rem draw bound in
  let p = field.characteristic in
  fun () -> of_digits p (List.init (Z.to_int field.degree) (fun _ -> below p))

(* x + x^(p^step) + ..., with this many terms. *)
let trace field step terms x = List.fold_left field.add Z.zero (traject (to_the_p field step) x terms)

(* The first result for the digits of [first], [first] + 1, ..., in a base that doubles up to [most]. *)
let count_until ~most ~length ~first attempt =
  let rec from base number =
    if Z.geq number (expn base length) then
      if Z.equal base most then None else from (Z.min most (Z.add base base)) first
    else match attempt (mkseq (digit base number) length) with
      | None -> from base (Z.succ number)
      | found -> found in
  from (Z.min most (Z.of_int 16)) first

(** The design *)

let subfield_generator field degree =
  let random = random_elements field Z.zero in
  let rec draw () =
    let x = trace field degree (Z.div field.degree degree) (random ()) in
    let conjugates = traject (to_the_p field Z.one) x degree in
    if List.exists (same field x) (List.tl conjugates) then draw () else x in
  if Z.equal degree Z.one then Z.one else draw ()

(* gamma, and the first factor of each G_i, of which there may be too few. *)
let design field code t r =
  let degree = Z.mul field.base_degree (subfield field code) in
  let q = expn field.characteristic degree and theta = subfield_generator field degree in
  let numbered number = horner_value field (digits field.characteristic degree number) theta in
  let order = Z.min (Z.pred q) (Z.max (Z.div field.degree degree) (Z.mul code.dimension t)) in
  let has_order x = not (List.exists (same field Z.one) (traject (field.mul x) x (Z.pred order))) in
  let gamma = numbered (first_from Z.one (fun number -> has_order (numbered number))) in
  let met = Hashtbl.create 64 and seeds = ref [] in
  let is_new f = not (Hashtbl.mem met f) && (Hashtbl.add met f (); true) in
  let enough () = Z.equal (size !seeds) code.dimension in
  let rec cut_runs seed =
    let scaled = scaled_seed field r gamma seed in
    if not (enough ()) && List.for_all (fun j -> is_new (scaled j)) (up_to t) then begin
      seeds := seed :: !seeds;
      cut_runs (scaled t)
    end in
  ignore (count_until ~most:q ~length:r ~first:Z.one (fun numbers ->
    let f = List.map (fun number -> normal field (opp field (numbered number))) numbers @ [Z.one] in
    if not (Hashtbl.mem met f) && has_no_factor field q f then cut_runs f;
    if enough () then Some () else None));
  gamma, List.rev !seeds

(** The Dvir-Lovett set *)

let default_degrees field d w =
  let rec from e coprimes others degrees =
    if coprimes > 0 && coprime e (Z.pred field.order) then from (Z.succ e) (coprimes - 1) others (e :: degrees)
    else if others > 0 then from (Z.succ e) coprimes (others - 1) (e :: degrees)
    else if coprimes > 0 then from (Z.succ e) coprimes others degrees
    else degrees in
  from Z.one (Z.to_int d) (Z.to_int (Z.sub w d)) []

(** The Monte Carlo set *)

(* For a degree up to 256, past which the default modulus follows another rule. *)
let default_field p degree =
  count_until ~most:p ~length:degree ~first:Z.zero (fun lower -> checked_field p (lower @ [Z.one]) Z.one)
  |> Stdlib.Option.get

(* The roots lie in the large field's copy of the small one. Whether Tr(cx) + a is a nonzero square in F_p,
   for random c and a, tells them apart. *)
let least_root small large =
  let p = large.characteristic and random = random_elements large Z.zero in
  let rec gcd f g = if all_zero large g then f else gcd g (remainder large f g) in
  let rec split = function
    | [constant; slope] -> large.mul (opp large constant) (inv large slope)
    | g ->
      let c = trace large small.degree (Z.div large.degree small.degree) (random ()) in
      let powers = traject (fun f -> power_modulo large g f p) [Z.zero; c] small.degree in
      let shifted_trace = List.fold_left (plus large) [Z.rem (random ()) p] powers in
      let sign = power_modulo large g shifted_trace (Z.shift_right p 1) in
      let factor = trim large (gcd g (minus large sign [Z.one])) in
      split (if List.length factor > 1 then factor else g) in
  let roots = List.map (normal large) (traject (to_the_p large Z.one) (split small.modulus) small.degree) in
  List.fold_left Z.min large.order roots

(* The coordinates of each power of the large field's z. A vector rides through the elimination as one number. *)
let coordinate_table small code large image =
  let vector number = digits small.order code.dimension number in
  let units = List.map (expn large.characteristic) (up_to large.degree) in
  let rows = List.map (fun x -> [to_extension small code large image (vector x)], [x]) units
    @ List.map (fun x -> [opp large x], [Z.zero]) units in
  let _, relations =
    Stdlib.Option.get (eliminate large (lowest_nonzero_digit large) (size rows) rows ([], [])) in
  List.map (fun relation -> vector (normal large (List.hd relation))) relations

(* K, the image of z in it, the table of coordinates, and P. *)
let monte_carlo field code t seed =
  let large = default_field field.characteristic (Z.mul code.dimension field.degree) in
  let image = least_root field large and random = random_elements large seed in
  large, image, coordinate_table field code large image, List.init (Z.to_int t + 1) (fun _ -> random ())

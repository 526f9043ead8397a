// The result that another site showed, in that site's smallest unit.
import type { Fields, Shape } from "../fields/fields.js";
import { must } from "../fields/refusal.js";
import { asWritten, listOf, whole } from "../fields/shapes.js";

const DECIMAL = /^([0-9]{1,13})(?:\.([0-9]+))? ?[xX×]?$/;
const SIDE = /[LR]/gi;

/** From its digits, since 4.39 times 100 is not 439 in a double. Only a multiplier is cut. */
const decimal =
  (places: number, isRoll: boolean): Shape<number> =>
  (field, value) => {
    const [, units, decimals = ""] = DECIMAL.exec(asWritten(value)) ?? [];
    must(
      units !== undefined,
      field,
      "must be a plain number with a point and two decimal places, such as 59.67 or 1234.00",
    );
    // Rounding to nine places takes off a float's tail, as in 28.43999999999999.
    const fraction = Math.floor((Number(decimals.padEnd(10, "0").slice(0, 10)) + 5) / 10);
    const unit = 10 ** (9 - places);
    must(
      !isRoll || fraction % unit === 0,
      field,
      places === 0
        ? "must be a whole number, such as 5967"
        : `must be a number with at most ${places === 2 ? "two decimal places, such as 59.67" : `${places} decimal places`}`,
    );
    return Number(units) * 10 ** places + Math.floor(fraction / unit);
  };

/** In hundredths. */
export const multiplier = decimal(2, false);

const turn: Shape<number> = (field, value) => {
  const side = ["L", "R"].indexOf(asWritten(value).toUpperCase());
  return side < 0 ? whole()(field, value) : side;
};

/** The draw's own numbers, or plinko's slot. */
export const resultOf =
  (game: string, places = 2): Shape<number | number[]> =>
  (field, value) => {
    if (Array.isArray(value)) return listOf(game === "plinko" ? turn : whole())(field, value);
    if (game === "dice" || game === "limbo")
      return [decimal(places, game === "dice")(field, value)];
    if (game !== "plinko") return [whole()(field, value)];
    const path = /^[LR][LR ,]{0,95}$/i.exec(asWritten(value))?.[0].match(SIDE);
    return path?.map((side) => turn(field, side)) ?? whole()(field, value);
  };

/** What a site calls the result of some games is often what was won, or a hand's total. */
export function readResult(
  fields: Fields,
  game: string,
  isAHand: boolean,
  places: number,
): number | number[] | undefined {
  const result = fields.ifShaped("result", resultOf(game, places), (field, value) => {
    const written = asWritten(value);
    const isOther =
      game === "plinko" || game === "wheel"
        ? DECIMAL.test(written) && /\D/.test(written)
        : isAHand && !Array.isArray(value);
    must(!isOther, field, "is no draw's");
  });
  fields.passOver("result");
  return result;
}

// Only type-checked. For these two, the module is the class or the function itself.
import agglo = require("ogive/agglo");
import Fussy = require("ogive/fussy");

export const store: Fussy = new Fussy([{ a: 1 }]);
export const height: number = agglo([1, 2, 4])[0].linkage;
// @ts-expect-error It needs inputs.
agglo();

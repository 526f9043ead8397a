// Asks this site's register about the round on the screen, once its verdict has been painted.
import type { Judgement } from "../../judging/case.js";
import { placed, type Standing } from "../../judging/placed.js";
import { entryText } from "../../protocol/entry.js";
import { Search, type Before } from "../../register/rivals.js";
import { UNASKED } from "../../register/scroll.js";
import type { Site } from "../../register/site.js";
import { requestBytes } from "../../site/request.js";
import { afterPaint } from "../../ui/dom.js";
import { ownLink } from "./address.js";
import { showReading, type Consulted } from "./standing.js";
import { visitor } from "./visitor.js";

const site: Site = (path, most, fresh) => requestBytes(`../${path}`, most, fresh);

interface Inquiry {
  about: string;
  search: Search;
  most: number;
  before?: Before;
}

let latest: Inquiry | undefined;

/** What is known so far. `changed` is called when more is. */
export function consult(judgement: Judgement, changed: () => void): Consulted | undefined {
  const { registers } = visitor.memory;
  const standing: Standing | undefined = placed(registers, judgement, ownLink() !== undefined);
  if (!standing?.isOwn) return standing;

  // What came before a draw does not change, so a raffle's crowd does not all ask again at its end.
  const { place } = standing;
  const about = [entryText(place.entry), place.register.vkey, place.checkpoint.text].join();
  const inquiry =
    latest?.about === about
      ? latest
      : { about, search: new Search(site, registers, place), most: UNASKED };
  const read = async () => {
    inquiry.before = await inquiry.search.readTo(inquiry.most, (done) => {
      if (inquiry === latest) showReading(done);
    });
    if (inquiry === latest) changed();
  };
  if (inquiry !== latest) afterPaint(() => void read());
  latest = inquiry;
  return {
    ...standing,
    before: inquiry.before,
    readOn() {
      if (inquiry.before?.gap === "unread") inquiry.most = Infinity;
      inquiry.before = undefined;
      changed();
      void read();
    },
  };
}

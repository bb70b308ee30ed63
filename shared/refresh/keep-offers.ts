import { linesFor } from '../capture/response-lines';
import { afterChanges, type Change, type EditableDemo, inTurn, Refusal, write } from '../edit/change';
import { addCommand } from '../edit/commands';
import { findRule } from '../engine/match';
import { stepsLike } from '../engine/recurrences';
import type { Demo } from '../format/demo';
import { joinLines } from '../format/lines';
import { cannedAnswers } from './canned';
import { firstChanged } from './drift';
import type { Offer } from './offers';
import { refresh } from './refresh';

export interface Keeping {
  /** One edit, after which each offer that is not refused is the demo's answer, and no other step has changed. */
  readonly changes: readonly Change[];
  /** Why an offer cannot be kept. */
  readonly refusals: ReadonlyMap<Offer, string>;
}

export function keepOffers(start: EditableDemo, offers: readonly Offer[]): Keeping {
  const refusals = new Map(offers.flatMap((offer) => (offer.obstacle ? [[offer, offer.obstacle] as const] : [])));
  const drifted = offers.filter((offer) => offer.step !== undefined && !refusals.has(offer));
  const refreshed = refreshSteps(start.demo, drifted);
  for (const [offer, reason] of refreshed.refusals) refusals.set(offer, reason);

  const additions = offers
    .filter(({ step }) => step === undefined)
    .map((question) => (editable: EditableDemo): readonly Change[] => {
      try {
        return addRule(editable, question);
      } catch (thrown) {
        if (!(thrown instanceof Refusal)) throw thrown;
        refusals.set(question, thrown.message);
        return [];
      }
    });
  return { changes: inTurn(start, [() => refreshed.changes, ...additions]), refusals };
}

/** A step that is refused has to stay as it is, which may in turn rule out one that shares its lines. */
function refreshSteps(demo: Demo, offers: readonly Offer[]): Keeping {
  const real = offers.map(({ step = 0, lines }) => ({ step, lines }));
  const leftAlone = allStepsBut(
    demo,
    real.map(({ step }) => step),
  );
  const { files, refusals } = refresh(demo, real, [], leftAlone);
  const refused = new Map(
    offers.flatMap((offer) => {
      const reason = refusals.get(offer.step ?? 0);
      return reason === undefined ? [] : [[offer, reason] as const];
    }),
  );
  if (refused.size === 0) return { changes: [...files].map(([path, text]) => write(path, text)), refusals: refused };
  const rest = refreshSteps(
    demo,
    offers.filter((offer) => !refused.has(offer)),
  );
  return { changes: rest.changes, refusals: new Map([...refused, ...rest.refusals]) };
}

function addRule(editable: EditableDemo, { command, lines }: Offer): Change[] {
  const before = editable.demo;
  const { changes, file } = addCommand(editable, command, joinLines(linesFor(lines, 0)));
  const after = afterChanges(editable, changes).demo;
  if (findRule(after, command)?.rule.file.text !== file)
    throw new Refusal('a @rewrite turns it into another command, so its rule would never answer');
  const others = allStepsBut(before, stepsLike(before, command));
  const disturbed = firstChanged(others, cannedAnswers(before), cannedAnswers(after));
  if (disturbed !== undefined) throw new Refusal(`its rule would change what step ${disturbed + 1} prints`);
  return changes;
}

function allStepsBut({ script }: Demo, steps: readonly number[]): number[] {
  return [...script.steps.keys()].filter((step) => !steps.includes(step));
}

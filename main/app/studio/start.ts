import type { EditArguments } from '../../cli/invocation';
import { causeOf } from '../../files/failure';
import { FIRST_DEMO } from '../../installation';
import { claim, isClaimed, knock, untilReleased } from '../claim';
import { tell } from '../messages';
import { type ClaimedDemo, claimDemo, OpenElsewhere } from './open-demo';
import { hasDraft, Preferences } from './saved';
import { Studio } from './studio';

/** Opens a studio, unless one that is open already will do. Gives whether it did. */
export async function startStudio({
  demo,
  file,
  notice: startNotice,
}: EditArguments & { notice?: string }): Promise<boolean> {
  let studio: Studio | undefined;
  const comeForward = (): void => void studio?.comeForward();
  const isFirstStudio = (await claim('studio', comeForward)) !== undefined;
  if (!isFirstStudio && demo === undefined) {
    if (startNotice) await tell(`standin: ${startNotice}`);
    await knock('studio');
    process.stderr.write('The studio is open already.\n');
    return false;
  }

  const preferences = new Preferences();
  const target = demo ?? demoToReturnTo(preferences);
  let claimed: ClaimedDemo | undefined;
  let notice = startNotice;
  try {
    claimed = target === undefined ? undefined : await claimDemo(target, comeForward);
  } catch (thrown) {
    notice = causeOf(thrown);
    if (thrown instanceof OpenElsewhere) {
      process.stderr.write(`${notice}\n`);
      return false;
    }
  }
  if (await isClaimed('audience')) {
    process.stderr.write('A show is on. The studio opens when it is over.\n');
    await untilReleased('audience');
  }
  studio = new Studio(preferences, { claimed, file, notice });
  return true;
}

function demoToReturnTo({ values: { last }, isFirstStart }: Preferences): string | undefined {
  if (last !== undefined && hasDraft(last)) return last;
  return isFirstStart ? FIRST_DEMO : undefined;
}

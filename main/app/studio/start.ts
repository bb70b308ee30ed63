import type { EditArguments } from '../../cli/invocation';
import { causeOf } from '../../files/failure';
import { FIRST_DEMO } from '../../installation';
import { claim, isClaimed, knock, untilReleased } from '../claim';
import { type ClaimedDemo, claimDemo, OpenElsewhere } from './open-demo';
import { hasDraft, Preferences } from './saved';
import { Studio } from './studio';

/** Opens a studio, unless one that is open already will do. Gives whether it did. */
export async function startStudio({ demo, file }: EditArguments): Promise<boolean> {
  let studio: Studio | undefined;
  const comeForward = (): void => void studio?.comeForward();
  const isFirstStudio = (await claim('studio', comeForward)) !== undefined;
  if (!isFirstStudio && demo === undefined) {
    await knock('studio');
    console.error('The studio is open already.');
    return false;
  }

  const preferences = new Preferences();
  const target = demo ?? demoToReturnTo(preferences);
  let claimed: ClaimedDemo | undefined;
  let notice: string | undefined;
  try {
    claimed = target === undefined ? undefined : await claimDemo(target, comeForward);
  } catch (thrown) {
    notice = causeOf(thrown);
    if (thrown instanceof OpenElsewhere) {
      console.error(notice);
      return false;
    }
  }
  if (await isClaimed('audience')) {
    console.error('A show is on. The studio opens when it is over.');
    await untilReleased('audience');
  }
  studio = new Studio(preferences, { claimed, file, notice });
  return true;
}

function demoToReturnTo({ values: { last }, isFirstStart }: Preferences): string | undefined {
  if (last !== undefined && hasDraft(last)) return last;
  return isFirstStart ? FIRST_DEMO : undefined;
}

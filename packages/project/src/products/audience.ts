import type { SettingsFinder, SettingsRequest } from '../config/finder.ts';
import type { Settings } from '../config/settings.ts';

/** A build that reads nothing but the outputs of one audience is for that audience, unless it names one. */
export async function findSettingsFor(
  finder: SettingsFinder,
  request: SettingsRequest,
): Promise<Settings> {
  const { sources = [], output } = request;
  const settings = await finder.find(request);
  const isListed = output !== undefined && settings.productAt(output) !== undefined;
  if (settings.audience !== undefined || isListed) return settings;

  const audiences = sources.map((path) => {
    const product = settings.productAt(path);
    return product?.project === settings.project ? product?.audience : undefined;
  });
  const [audience, ...others] = new Set(audiences);
  if (audience === undefined || others.length > 0) return settings;
  return finder.find({ ...request, audience });
}

import type { AddonView } from '../../model/view';
import { AddonIcon } from './addon-icon';

export function AddonList({ addons }: { addons: AddonView[] }) {
  return (
    <ul class="boxed">
      {addons.map((addon) => (
        <li class="line">
          <AddonIcon addon={addon} />
          <bdi>{addon.name}</bdi>
        </li>
      ))}
    </ul>
  );
}

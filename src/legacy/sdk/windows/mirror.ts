import { tabMirror } from '../../guest/mirrors/tabs';
import { WindowMirror } from '../../window-mirror';

export const windowMirror = new WindowMirror(tabMirror);

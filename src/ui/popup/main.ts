import { mount } from '../mount';
import { handleKey } from './keyboard';
import { Popup } from './popup';

document.addEventListener('keydown', handleKey);
void mount(Popup);

import { mount } from '../mount';
import { Popup } from './popup';
import { READY_EVENT } from './ready';

void mount((scene) => {
  const typed = document.querySelector<HTMLInputElement>('#search')?.value;
  return (
    <Popup
      scene={scene}
      typed={typed}
      onReady={() => document.dispatchEvent(new Event(READY_EVENT))}
    />
  );
});

import { t } from '../../locale/i18n';
import { mount } from '../mount';
import { Manager } from './manager';

document.title = t('managerTitle');
void mount((scene) => <Manager scene={scene} />);

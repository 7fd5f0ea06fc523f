import type { ServerEvent } from '../../../protocol/api';
import { Link } from '../../link';
import { attach, onEvent, request } from '../channel';
import { reportError } from '../console';
import { callHost } from '../host';

export const link = new Link({
  request,
  onEvent: (listener) => onEvent((event) => listener(event as ServerEvent)),
  report: reportError,
  lacks: (grant) => callHost('lacks', grant),
});
attach('grants');

export {
  clearTimer as clearInterval,
  clearTimer as clearTimeout,
  setInterval,
  setTimeout,
} from '../guest/timers';

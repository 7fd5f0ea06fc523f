const FIREFOX_OWN =
  /^(http-on-|(content|chrome)-document-|document-element-|(inner|outer)-window-|quit-application|profile-(before|after|change)|sessionstore-|browser[-:]|(private-)?cookie-changed|places-|network:|last-pb-|idle-daily|memory-pressure|console-api-|final-ui-|xpcom-|xul-window-|(sleep|wake)_notification|application-(back|fore)ground|(Tab|Session):)/;

/** Whether it is an observer topic that Firefox itself sent or acted on, and that nothing does now. */
export const isLostTopic = (topic: string) => FIREFOX_OWN.test(topic);

export const LOST_TOPIC = 'The browser does not send it to extensions.';

/** Whether Tenon sends it, as Firefox did. */
export const isSentTopic = (topic: string) => /^addon-options-(displayed|hidden)$/.test(topic);

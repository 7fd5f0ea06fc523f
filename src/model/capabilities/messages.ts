export type MessagesShown = object;

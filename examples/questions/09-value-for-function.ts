// Why can I not pass the value itself?
declare function waitUntil(condition: () => boolean): void;
declare const isReady: boolean;

waitUntil(isReady);

// Runs before the app, in syntax that any browser can read.
(function () {
  var isNewEnough =
    window.structuredClone && window.HTMLDialogElement && window.BroadcastChannel && [].findLast;
  if (!isNewEnough) {
    document.addEventListener('DOMContentLoaded', function () {
      document.body.className = 'too-old';
      document.body.textContent =
        'This browser is too old for Keyclick, which needs iPadOS 15.4, Chrome 108 or Firefox 110, or a later version.';
    });
    return;
  }

  // Before iPadOS 16.4 Lit must use style elements, which the page's policy allows by this nonce.
  window.litNonce = 'keyclick';

  if (!AbortSignal.timeout) {
    AbortSignal.timeout = function (ms) {
      var controller = new AbortController();
      setTimeout(function () {
        controller.abort(new DOMException('The time ran out.', 'TimeoutError'));
      }, ms);
      return controller.signal;
    };
  }
})();

/** The most that the largest QR code holds. */
export const QR_BYTES = 2953;
/** Beyond this, a code's squares are too small to scan from a projector. */
const QR_EASY = 900;
/** Mail and chat programs start to cut links at about this length. */
const MAIL = 2000;

const THIS_COMPUTER = /^((.+\.)?localhost|127(\.\d+){3}|0\.0\.0\.0|\[::1?\])$/;
const THIS_NETWORK = /^((10\.\d+|192\.168|172\.(1[6-9]|2\d|3[01]))\.\d+\.\d+|.+\.local)$/;

function reach(hostname: string): string[] {
  if (THIS_COMPUTER.test(hostname))
    return [
      `This link and its QR code work on this computer only, because the site is running at ${hostname}. To send it to others, make the link on a published copy of the site.`,
    ];
  return THIS_NETWORK.test(hostname) ? ['This link works only on the network that you are using now.'] : [];
}

function size({ length }: string): string[] {
  const long = `This link has ${length} characters.`;
  if (length > MAIL)
    return [
      `${long} That is too long for some mail and chat programs, and ${length > QR_BYTES ? 'for a QR code' : 'its QR code is hard to scan'}. Post it on a course page, or send a notebook as a file.`,
    ];
  return length > QR_EASY ? [`${long} Its QR code is hard to scan from across a room.`] : [];
}

/** Why a link may not reach the people that it is sent to. */
export const linkWarnings = (link: string): string[] => [...reach(new URL(link).hostname), ...size(link)];

import { BlockList, isIP } from 'node:net';

/** Link-local and multicast ranges, those that name no host, and clouds' metadata services. */
const REFUSED_RANGES = [
  '0.0.0.0/8',
  '100.100.100.200/32',
  '168.63.129.16/32',
  '169.254.0.0/16',
  '192.0.0.192/32',
  '224.0.0.0/3',
  '::/128',
  'fd00:ec2::/32',
  'fd20:ce::254/128',
  'fe80::/10',
  'ff00::/8',
];
const METADATA_NAMES = /^(metadata(\.google\.internal|\.goog)?|instance-data(\..+\.internal)?)$/;
/** A NAT64 gateway reaches an IPv4 address that is written after this. */
const NAT64 = { prefix: '64:ff9b::', bits: 96 };

const refused = new BlockList();
for (const range of REFUSED_RANGES) {
  const [network = '', bits] = range.split('/');
  refused.addSubnet(network, Number(bits), familyOf(network));
  if (familyOf(network) === 'ipv4') {
    refused.addSubnet(NAT64.prefix + network, NAT64.bits + Number(bits), 'ipv6');
  }
}

/** Why nothing may be sent to a URL, to follow "the address". It makes no connection. */
export function faultOfUrl(text: string): string | undefined {
  if (!URL.canParse(text)) return 'must be a URL, such as https://example.com/hook';
  // Parsing brings every spelling of an IP address to one form.
  const { protocol, username, password, search, hash, hostname } = new URL(text);
  if (protocol !== 'https:' && protocol !== 'http:') return 'must begin with https:// or http://';
  if (username || password) return 'must hold no user or password, as the log keeps it for good';
  if (search || hash) return 'must have no ? or # part, which could put a key in the log for good';
  return faultOfHost(hostname.replace(/^\[|\]$/g, ''));
}

/** The same for a host's name, or for an IP address that a name resolved to. */
export function faultOfHost(host: string): string | undefined {
  const isRefused = isIP(host)
    ? refused.check(host, familyOf(host))
    : METADATA_NAMES.test(host.replace(/\.+$/, ''));
  return isRefused
    ? `must not lead to ${host}, a link-local, metadata or reserved host`
    : undefined;
}

function familyOf(address: string): 'ipv4' | 'ipv6' {
  return address.includes(':') ? 'ipv6' : 'ipv4';
}

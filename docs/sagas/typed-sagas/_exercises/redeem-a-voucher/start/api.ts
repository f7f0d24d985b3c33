type Voucher =
  | { kind: 'amount'; yuan: number }
  | { kind: 'percentage'; percent: number }
  | { kind: 'refused'; reason: string };

export async function checkVoucher(
  code: string,
): Promise<Voucher> {
  const query = new URLSearchParams({ code });
  const response = await fetch(`/api/vouchers?${query}`);
  return response.json();
}
